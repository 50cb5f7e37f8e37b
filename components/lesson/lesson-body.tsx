import { runSync } from '@mdx-js/mdx';
import type { MDXComponents } from 'mdx/types';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { LabSection } from '@/components/lab/lab-section';
import { siteUrl } from '@/components/site/urls';
import type { Lesson, LessonSummary } from '@/content/model';
import { Myth, Rule } from './callouts';
import { ExampleCard } from './example-card';
import { LinkedHeading } from './linked-heading';
import { Predict } from './predict';

interface Reference {
  readonly index: string;
  readonly children?: ReactNode;
}

function Link({ href = '', ...rest }: ComponentProps<'a'>): ReactElement {
  return <a className="link" href={href.startsWith('/') ? siteUrl(href) : href} {...rest} />;
}

export function Table(props: ComponentProps<'table'>): ReactElement {
  return (
    <div role="group" aria-label="Table" tabIndex={0} className="overflow-x-auto">
      <table className="data-table" {...props} />
    </div>
  );
}

function componentsFor(lesson: Lesson, counterpart: LessonSummary | undefined): MDXComponents {
  return {
    a: Link,
    table: Table,
    code: (props) => <code className="inline-code" {...props} />,
    h2: (props) => <LinkedHeading level={2} {...props} />,
    h3: (props) => <LinkedHeading level={3} {...props} />,
    Myth,
    Example: ({ index }: Reference) => <ExampleCard example={lesson.examples[Number(index)]} />,
    Predict: ({ index, children }: Reference) => (
      <Predict prediction={lesson.predictions[Number(index)]}>{children}</Predict>
    ),
    Lab: ({ children }: { children?: ReactNode }) => <LabSection lab={lesson.lab}>{children}</LabSection>,
    Rule: ({ children }: { children: ReactNode }) => <Rule counterpart={counterpart}>{children}</Rule>,
  };
}

export function LessonBody({
  lesson,
  counterpart,
}: {
  readonly lesson: Lesson;
  readonly counterpart?: LessonSummary;
}): ReactNode {
  return runSync(lesson.body, jsxRuntime).default({ components: componentsFor(lesson, counterpart) });
}

import { runSync } from '@mdx-js/mdx';
import type { MDXComponents } from 'mdx/types';
import { Children, isValidElement, type PropsWithChildren, type ReactElement, type ReactNode } from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { LabSection } from '@/components/lab/lab-section';
import { WithMaterial } from '@/components/presenter/material';
import { questionIds } from '@/components/progress/question-ids';
import type { Lesson, LessonSummary } from '@/content/model';
import { Myth, Rule } from './callouts';
import { ExampleCard } from './example-card';
import { Predict } from './predict';
import { PROSE_ELEMENTS } from './prose-elements';

interface Reference {
  readonly index: string;
  readonly children?: ReactNode;
}

function componentsFor(lesson: Lesson, counterpart: LessonSummary | undefined): MDXComponents {
  return {
    ...PROSE_ELEMENTS,
    Myth,
    Example: ({ index }: Reference) => <ExampleCard example={lesson.examples[Number(index)]} />,
    Predict: ({ index, children }: Reference) => (
      <Predict prediction={lesson.predictions[Number(index)]} saveAs={questionIds(lesson)[Number(index)]}>
        {children}
      </Predict>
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
  const components = componentsFor(lesson, counterpart);
  const body = runSync(lesson.body, jsxRuntime).default({ components });
  const predictions = Children.toArray((body as ReactElement<PropsWithChildren>).props.children)
    .filter(
      (child): child is ReactElement<Reference> => isValidElement(child) && child.type === components.Predict,
    )
    .map(({ props: { index, children } }) => (
      <Predict key={index} prediction={lesson.predictions[Number(index)]}>
        {children}
      </Predict>
    ));
  return (
    <WithMaterial material={{ title: lesson.title, notes: lesson.facilitator, predictions }}>
      {body}
    </WithMaterial>
  );
}

import type { MDXComponents } from 'mdx/types';
import type { ComponentProps, ReactElement } from 'react';
import { siteUrl } from '@/components/site/urls';
import { LinkedHeading } from './linked-heading';

function Link({ href = '', ...rest }: ComponentProps<'a'>): ReactElement {
  return <a className="link" href={href.startsWith('/') ? siteUrl(href) : href} {...rest} />;
}

function Table(props: ComponentProps<'table'>): ReactElement {
  return (
    <div role="group" aria-label="Table" tabIndex={0} className="overflow-x-auto">
      <table className="data-table" {...props} />
    </div>
  );
}

/** How plain Markdown is drawn. */
export const PROSE_ELEMENTS: MDXComponents = {
  a: Link,
  table: Table,
  code: (props) => <code className="inline-code" {...props} />,
  h2: (props) => <LinkedHeading level={2} {...props} />,
  h3: (props) => <LinkedHeading level={3} {...props} />,
};

import type { ReactElement, ReactNode } from 'react';

interface LinkedHeadingProps {
  readonly level: 2 | 3;
  readonly id?: string;
  readonly children?: ReactNode;
}

export function LinkedHeading({ level, id, children }: LinkedHeadingProps): ReactElement {
  const Tag = `h${level}` as const;
  return (
    <Tag id={id}>
      <a href={`#${id}`} className="heading-link">
        {children}
      </a>
    </Tag>
  );
}

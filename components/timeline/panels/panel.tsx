import type { ReactElement, ReactNode } from 'react';
import type { Listing } from '../model/moment';

export function Panel({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="flex h-44 min-w-0 flex-col bg-surface">
      <p aria-hidden className="eyebrow px-3 pt-2.5 pb-1.5">
        {title}
      </p>
      <div
        role="group"
        aria-label={title}
        tabIndex={0}
        className="min-h-0 flex-1 overflow-auto px-3 pb-2 text-xs leading-5 -outline-offset-2"
      >
        {children}
      </div>
    </div>
  );
}

export function More({ of }: { readonly of: Listing<unknown> }): ReactElement | null {
  const hidden = of.total - of.shown.length;
  return hidden > 0 ? <li className="text-muted">and {hidden.toLocaleString('en-US')} more</li> : null;
}

export function Empty({ children }: { readonly children: string }): ReactElement {
  return <p className="text-muted">{children}</p>;
}

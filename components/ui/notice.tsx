import type { ReactElement, ReactNode } from 'react';

/** A strip across a card, for something that the reader should know but that does not stop them. */
export function Notice({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <p
      role="alert"
      className="flex flex-wrap items-center gap-x-3 gap-y-1 border-t bg-warn-soft px-4 py-2 font-sans text-sm"
    >
      {children}
    </p>
  );
}

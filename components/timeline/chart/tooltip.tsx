import { createContext, use, type ReactElement } from 'react';

/** Tooltips are a third of a scene's nodes, so the chart leaves them out until the pointer is over it. */
export const TooltipsWanted = createContext(true);

export function Tooltip({ children }: { readonly children: string }): ReactElement | null {
  return use(TooltipsWanted) ? <title>{children}</title> : null;
}

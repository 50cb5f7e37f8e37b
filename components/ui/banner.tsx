import clsx from 'clsx';
import type { ReactElement, ReactNode } from 'react';

interface BannerProps {
  /** A warning is announced as it appears. */
  readonly tone?: 'plain' | 'warn';
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** Says what the thing below it is, with what can be done about that. */
export function Banner({ tone = 'plain', actions, children }: BannerProps): ReactElement {
  return (
    <div
      className={clsx(
        'mb-3 flex flex-wrap items-center justify-between gap-x-4 gap-y-2 rounded-xl py-2.5 pr-2.5 pl-4 font-sans text-sm print:hidden',
        tone === 'warn' ? 'bg-warn-soft' : 'bg-accent-soft',
      )}
    >
      <p role={tone === 'warn' ? 'alert' : undefined} className="min-w-0 flex-1 basis-64 wrap-anywhere">
        {children}
      </p>
      {actions && <div className="flex flex-wrap gap-1.5">{actions}</div>}
    </div>
  );
}

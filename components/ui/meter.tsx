import type { ReactElement } from 'react';

/** A bar that is filled to a share between 0 and 1. */
export function Meter({ label, share }: { readonly label: string; readonly share: number }): ReactElement {
  const percent = Math.round(100 * share);
  return (
    <span
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="block h-1.5 w-40 overflow-clip rounded-full bg-line"
    >
      <span className="block h-full bg-good transition-[width]" style={{ width: `${percent}%` }} />
    </span>
  );
}

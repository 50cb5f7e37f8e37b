import type { ReactElement } from 'react';
import { encode } from 'uqr';

/** A longer text makes a code too fine for a phone to read from a screen. */
export const MOST_QR_CHARACTERS = 1_200;
/** The margin that the QR standard asks for, in modules. */
const QUIET_ZONE = 4;

/** Black on white in both themes, since many cameras cannot read an inverted code. */
export function QrCode({
  text,
  className,
}: {
  readonly text: string;
  readonly className?: string;
}): ReactElement {
  const { data, size } = encode(text, { border: QUIET_ZONE, boostEcc: true });
  const modules = data.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : [])));
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={className}
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join('')} fill="#000" />
    </svg>
  );
}

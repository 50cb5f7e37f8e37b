import type { ReactElement } from 'react';
import { CHARACTER_WIDTH } from '../model/axis';
import { plain } from '../model/story';
import { colour, FONTS, tint, type Hue } from './palette';
import { Tooltip } from './tooltip';

const TEXT_INSET = 6;

interface BoxProps {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly height: number;
  readonly hue: Hue;
  readonly label: string;
  /** Used when the label does not fit. */
  readonly briefLabel?: string;
  /** Shown on hover; the label by default. */
  readonly title?: string;
  /** The id of a hatching, which tells states apart without colour. */
  readonly pattern?: string;
  readonly dashed?: boolean;
  readonly strong?: boolean;
  readonly prose?: boolean;
}

export function fitText(text: string, width: number, characterWidth = CHARACTER_WIDTH): string {
  const room = Math.floor(width / characterWidth);
  if (text.length <= room) return text;
  return room < 4 ? '' : `${text.slice(0, room - 1)}…`;
}

/** A labelled interval. The chart slides `data-until` labels along, to keep them in sight as it scrolls. */
export function Box({
  left,
  right,
  top,
  height,
  hue,
  label,
  briefLabel = label,
  title,
  pattern,
  dashed,
  strong,
  prose,
}: BoxProps): ReactElement {
  const width = Math.max(right - left - 1, 1);
  const characterWidth = prose ? 5.7 : CHARACTER_WIDTH;
  const room = width - TEXT_INSET - 2;
  const text = fitText(
    plain(label.length * characterWidth <= room ? label : briefLabel),
    room,
    characterWidth,
  );
  const shape = { x: left, y: top, width, height, rx: Math.min(4, width / 2) };
  return (
    <g>
      <Tooltip>{plain(title ?? label)}</Tooltip>
      <rect
        {...shape}
        fill={tint(hue)}
        stroke={colour(hue)}
        strokeOpacity={strong ? 1 : 0.45}
        strokeWidth={strong ? 1.5 : 1}
        strokeDasharray={dashed ? '3 2' : undefined}
      />
      {pattern && <rect {...shape} fill={`url(#${pattern})`} />}
      {text && (
        <text
          x={left + TEXT_INSET}
          y={top + Math.min(height, 20) / 2 + 4}
          data-until={Math.floor(right - TEXT_INSET - text.length * characterWidth)}
          fill={colour(hue)}
          stroke={pattern && tint(hue)}
          strokeWidth={pattern && 4}
          strokeLinejoin={pattern ? 'round' : undefined}
          paintOrder="stroke"
          fontFamily={prose ? FONTS.sans : FONTS.mono}
          fontSize={11}
          fontWeight={strong ? 650 : 500}
        >
          {text}
        </text>
      )}
    </g>
  );
}

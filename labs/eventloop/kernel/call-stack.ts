import type { SourceRole } from '../../core/source';
import type { CodePoint, FunctionSite } from '../image';
import type { Coroutine } from '../language/coroutine';
import type { PromiseRecord } from '../promises/record';

export interface Frame {
  /** Null for a call into the runtime that runs the program's code, such as `emit`. */
  readonly site: FunctionSite | null;
  readonly label: string;
  readonly caller: Frame | null;
  /** Where the caller stands. */
  readonly callPoint: number;
  readonly depth: number;
  /** How many of the frames up to here also take room on the host's own stack. */
  readonly hostDepth: number;
  readonly coroutine: Coroutine | null;
  /** The hand-made promise being set up, to which any listener added now belongs. */
  operation: PromiseRecord | null;
  traced: boolean;
}

/** Frames never change their callers, so this is a snapshot of the whole stack. */
export interface Whereabouts {
  readonly point: number;
  readonly frame: Frame | null;
}

export interface StackLine {
  readonly frame: Frame;
  readonly point: CodePoint;
}

/** Innermost first. */
export function* stackLines(where: Whereabouts, points: readonly CodePoint[]): Generator<StackLine> {
  let { point } = where;
  for (let { frame } = where; frame; frame = frame.caller) {
    yield { frame, point: points[point] };
    point = frame.callPoint;
  }
}

/** The search is cut short so that deep recursion stays linear. */
const FRAMES_SEARCHED = 64;

export function innermostPoint(
  where: Whereabouts,
  points: readonly CodePoint[],
  ...roles: SourceRole[]
): CodePoint | null {
  let { point, frame } = where;
  for (let searched = 0; searched < FRAMES_SEARCHED; searched++) {
    if (roles.includes(points[point].role)) return points[point];
    if (!frame?.caller) break;
    point = frame.callPoint;
    frame = frame.caller;
  }
  return null;
}

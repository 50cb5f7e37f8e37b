import type { AsyncCall } from './async-call';
import type { Routine } from './routine';
import type { MethodInfo, Site } from './site';

/** One call on a thread's stack. A suspended frame can be pushed again, on any thread. */
export class Frame {
  parent: Frame | null = null;
  depth = 0;
  /** How many of the frames beneath it are methods. */
  calls = 0;
  /** Null for the runtime's own steps, which neither stack traces nor the timeline show. */
  method: MethodInfo | null = null;
  site: Site | null = null;
  call: AsyncCall | null = null;
  /** A call such as SetResult: whatever runs above it is a continuation that it inlined. */
  completesSource = false;
  /** The compiler's record of the `try` blocks that are open in this frame. */
  handlers: unknown = null;
  /** How many timers had fired at this frame's last turn of a counted loop; -1 outside one. */
  firesAtLastTurn = -1;

  constructor(readonly routine: Routine<unknown>) {}
}

/** A library call that the timeline draws, such as a SetResult with code inlined in it. */
export function shown(label: string, routine: Routine<unknown>, completesSource = false): Frame {
  const frame = new Frame(routine);
  frame.method = { label, role: 'library' };
  frame.completesSource = completesSource;
  return frame;
}

/** The line being run, in whichever file. */
export function innermostSite(top: Frame | null): Site | null {
  for (let frame = top; frame; frame = frame.parent) if (frame.site) return frame.site;
  return null;
}

/** The line being run, with props counted as part of whoever called them. */
export function visibleSite(top: Frame | null): Site | null {
  for (let frame = top; frame; frame = frame.parent) {
    if (frame.site && frame.site.role !== 'prop') return frame.site;
  }
  return innermostSite(top);
}

/** Only frames above `floor` are looked at. */
export function learnerSite(top: Frame | null, floor: Frame | null = null): Site | null {
  for (let frame = top; frame && frame !== floor; frame = frame.parent) {
    if (frame.site?.role === 'learner') return frame.site;
  }
  return null;
}

/** The line that a diagnosis points at. */
export function blamedSite(top: Frame | null, floor: Frame | null = null): Site | null {
  return learnerSite(top, floor) ?? visibleSite(top);
}

import type { Frame } from './call-stack';

/** Starts a sentence. Only plain English is touched, since a name from the program must keep its case. */
export function capitalise(phrase: string): string {
  return /^(the|an?) /.test(phrase) ? phrase[0].toUpperCase() + phrase.slice(1) : phrase;
}

const FRAMES_SEARCHED = 16;

/** A sentence, if a listener has called back into a function that is still raising its event. */
export function findReentry(frame: Frame): string | null {
  let raising: Frame | null = null;
  let below = frame.caller;
  for (let searched = 0; below && searched < FRAMES_SEARCHED; below = below.caller, searched++) {
    if (!below.site) raising = below;
    else if (below.site === frame.site && raising) {
      return `${frame.label} is entered again while its earlier call is still inside ${raising.label}.`;
    }
  }
  return null;
}

import type { Chooser } from '../../core/choices';

/** Decides one run's choice points. Option 0 is always the likeliest. */
export type Strategy = Chooser['pick'];

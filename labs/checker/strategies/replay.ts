import type { Strategy } from './strategy';

/**
 * Takes the likeliest option except at its departures, which are pairs: how many points to let pass,
 * and the option to take at the next. With none, this is the likeliest schedule.
 */
export function replay(departures: readonly number[]): Strategy {
  let next = 0;
  let passed = 0;
  return ({ actors }) => {
    if (next >= departures.length || passed++ < departures[next]) return 0;
    const option = departures[next + 1];
    next += 2;
    passed = 0;
    // An option that is gone means another run, which the fingerprint reports.
    return option < actors.length ? option : 0;
  };
}

import type { Diagnosis } from '../core/diagnosis';
import { MOST_PROCESSORS, type RunSettings } from '../core/program';
import { EMPTY_FINGERPRINT, mix, mixText } from './fingerprint';
import { STRATEGY_NAMES, type Plan } from './plan';

/** Everything needed to repeat a run, and to notice when the same choices give another one. */
export interface Schedule {
  readonly settings: RunSettings;
  readonly plan: Plan;
  /** Of the choices met, the output and the ending. */
  readonly fingerprint: number;
  /** Its `failureMark`, by which the same failure is found again once the fingerprint no longer fits. */
  readonly failure: number;
}

const VERSION = 'v1';
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const CONTINUES = 32;
const CHECKSUM_RANGE = 2 ** 15;
const FIXED_FIELDS = 6;

export const NO_FAILURE = 0;

export function failureMark(failure: Diagnosis | null): number {
  if (!failure) return NO_FAILURE;
  return 1 + (mixText(EMPTY_FINGERPRINT, `${failure.kind} ${failure.code}`) % CHECKSUM_RANGE);
}

function checksum(numbers: readonly number[]): number {
  return numbers.reduce(mix, EMPTY_FINGERPRINT) % CHECKSUM_RANGE;
}

/** Five bits a character, lowest first, with the sixth saying that more follow. */
function printNumber(value: number): string {
  const low = value % CONTINUES;
  return value < CONTINUES
    ? DIGITS[low]
    : DIGITS[low + CONTINUES] + printNumber(Math.floor(value / CONTINUES));
}

function parseNumbers(text: string): number[] | null {
  const numbers: number[] = [];
  let value = 0;
  let scale = 1;
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0 || scale > 2 ** 48) return null;
    value += (digit % CONTINUES) * scale;
    scale *= CONTINUES;
    if (digit >= CONTINUES) continue;
    numbers.push(value);
    value = 0;
    scale = 1;
  }
  return scale === 1 ? numbers : null;
}

export function printSchedule({ settings, plan, fingerprint, failure }: Schedule): string {
  const flags = Number(settings.uiThread) + 2 * Number(settings.longStalls);
  const strategy = STRATEGY_NAMES.indexOf(plan.strategy);
  const numbers = [settings.processors, flags, failure, fingerprint, strategy, plan.seed, ...plan.parameters];
  return `${VERSION}.${[...numbers, checksum(numbers)].map(printNumber).join('')}`;
}

/** Returns the reason as a string when the text is not a schedule. */
export function parseSchedule(text: string): Schedule | string {
  const [, version, body] = /^(v\d+)\.(.*)$/s.exec(text.trim()) ?? [];
  if (!version) return `That is not a schedule. One starts with "${VERSION}.".`;
  if (version !== VERSION) return `That schedule is in format ${version}, and this release reads ${VERSION}.`;

  const numbers = parseNumbers(body) ?? [];
  const stored = numbers.pop();
  const [processors, flags, failure, fingerprint, strategyIndex, seed, ...parameters] = numbers;
  const strategy = STRATEGY_NAMES.at(strategyIndex);
  const whole = numbers.length >= FIXED_FIELDS && stored === checksum(numbers);
  if (!whole || !strategy || processors < 1 || processors > MOST_PROCESSORS) {
    return 'That schedule is damaged or cut short. Copy the whole of it again.';
  }
  const settings = { processors, uiThread: (flags & 1) !== 0, longStalls: (flags & 2) !== 0 };
  return { settings, plan: { strategy, seed, parameters }, fingerprint, failure };
}

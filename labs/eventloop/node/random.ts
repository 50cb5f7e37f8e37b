import { machine } from '../kernel/current';
import { refuse } from '../realm/shared-objects';
import { invalidArgument, nodeError } from './errors';

const WORD = 2 ** 32;

/** Math.random. The chooser supplies it, so the checker explores its values and a schedule repeats them. */
export function random(): number {
  machine.spins.noteChange();
  return machine.chooser.draw(WORD) / WORD;
}

/** Version 4, so two of its digits are not random. */
export function randomUUID(): string {
  const word = (): string => (random() * WORD).toString(16).padStart(8, '0');
  return [word(), word(), word(), word()].join('').replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
}

/** `randomInt(max)` or `randomInt(min, max)`. */
export function randomInt(...args: unknown[]): number {
  if (typeof args.at(-1) === 'function') refuse('randomInt with a callback');
  const [min, max] = args[1] === undefined ? [0, args[0]] : args;
  if (!Number.isSafeInteger(min)) throw invalidArgument('min', 'a safe integer', min);
  if (!Number.isSafeInteger(max)) throw invalidArgument('max', 'a safe integer', max);
  const range = Number(max) - Number(min);
  if (range <= 0) {
    const message = `The value of "max" is out of range. It must be greater than the value of "min" (${min}). Received ${max}`;
    throw nodeError(RangeError, 'ERR_OUT_OF_RANGE', message);
  }
  return Number(min) + Math.floor(random() * range);
}

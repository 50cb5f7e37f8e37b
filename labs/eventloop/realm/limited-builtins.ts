import { BACKTRACKING_ADVICE, BacktrackingForecast } from '../../core/backtracking/forecast';
import { limitReached } from '../../core/limits';
import { machine } from '../kernel/current';
import { isCallback } from '../kernel/values';
import { BYTES_PER, claimedLengthOf, lengthOf, meter, meterValue, requireRoom } from './allocation';
import { type Patch, wrap } from './patch';

const { character, element, entry } = BYTES_PER;

function metered(
  object: object,
  key: string,
  bytesEach: number,
  count: (receiver: unknown, args: unknown[]) => unknown,
): Patch {
  return wrap(object, key, (original, receiver, args) => {
    meter(count(receiver, args), bytesEach);
    return Reflect.apply(original, receiver, args);
  });
}

function joinedLength(array: unknown, [separator]: unknown[]): number {
  let length = lengthOf(array) * (lengthOf(separator) + 1);
  requireRoom(length * character);
  if (Array.isArray(array)) for (const item of array) length += lengthOf(item);
  return length;
}

/** A list that holds another twice over is small, and its flattening is not. */
function flattenedLength(list: unknown, depth: number, before: number): number {
  let length = before + lengthOf(list);
  requireRoom(length * element);
  if (depth > 0 && Array.isArray(list))
    for (const item of list) if (Array.isArray(item)) length = flattenedLength(item, depth - 1, length);
  return length;
}

const flatMap = wrap(Array.prototype, 'flatMap', (original, list, [callback, receiver]) => {
  if (!isCallback(callback)) return Reflect.apply(original, list, [callback]);
  return original.call(list, (...args: unknown[]) => meterValue(Reflect.apply(callback, receiver, args)));
});

/** An object is written out again wherever it is referred to, so the text is counted as it grows. */
const stringify = wrap(JSON, 'stringify', (original, receiver, [data, replacer, indent]) => {
  let bytes = 0;
  function counting(this: unknown, key: string, given: unknown): unknown {
    const value = isCallback(replacer) ? replacer.call(this, key, given) : given;
    requireRoom((bytes += 2 * entry + (typeof value === 'string' ? value.length * character : 0)));
    return value;
  }
  return meterValue(original.call(receiver, data, Array.isArray(replacer) ? replacer : counting, indent));
});

const newForecast = (): BacktrackingForecast => new BacktrackingForecast();

/** Every method that takes a regular expression matches through `exec`. */
const exec = wrap(RegExp.prototype, 'exec', (original, pattern, args) => {
  const [input] = args;
  if (pattern instanceof RegExp && typeof input === 'string' && !machine.halted) {
    const start = pattern.global || pattern.sticky ? pattern.lastIndex : 0;
    if (machine.slot(newForecast).runsAway(pattern, input, start))
      machine.halt(limitReached('backtracking', machine.blame(), BACKTRACKING_ADVICE));
  }
  return Reflect.apply(original, pattern, args);
});

/** Built-ins that can pass a limit in one call, and so are checked before they do. */
export const LIMITED_BUILTINS: readonly Patch[] = [
  metered(Array, 'from', element, (_, [source]) => claimedLengthOf(source)),
  metered(Array.prototype, 'fill', element, lengthOf),
  metered(Array.prototype, 'keys', element, lengthOf),
  metered(Array.prototype, 'join', character, joinedLength),
  metered(Array.prototype, 'flat', element, (list, [depth = 1]) => flattenedLength(list, Number(depth), 0)),
  metered(Array.prototype, 'concat', element, (array, args) =>
    args.reduce((sum: number, more) => sum + (Array.isArray(more) ? more.length : 1), lengthOf(array)),
  ),
  metered(String.prototype, 'repeat', character, (text, [times]) => lengthOf(text) * Number(times)),
  metered(String.prototype, 'padStart', character, (_, [length]) => length),
  metered(String.prototype, 'padEnd', character, (_, [length]) => length),
  metered(String.prototype, 'split', element, lengthOf),
  metered(JSON, 'parse', element, (_, [text]) => lengthOf(text)),
  flatMap,
  stringify,
  { ...exec, needs: ['RegExp'] },
];

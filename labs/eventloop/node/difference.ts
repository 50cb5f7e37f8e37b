import { isObject } from '../kernel/values';
import { inspect } from './inspect';

/** Two values that together are no longer than this, quotes aside, go on one line. */
const SHORT = 12;

function linesOf(value: unknown): string[] {
  return inspect(value, { compact: false, sorted: true, depth: null, breakLength: Infinity }).split('\n');
}

/** How a failed assertion shows two values: what lies between their common start and end is marked. */
export function describeDifference(actual: unknown, expected: unknown): string {
  const [left, right] = [linesOf(actual), linesOf(expected)];
  const quotes = 2 * [actual, expected].filter((value) => typeof value === 'string').length;
  const simple = !isObject(actual) && !isObject(expected);
  if (simple && left[0].length + right[0].length - quotes <= SHORT) return `\n\n${left[0]} !== ${right[0]}\n`;

  const same = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && a.replace(/,$/, '') === b?.replace(/,$/, '');
  const [head, tail]: string[][] = [[], []];
  while (same(left[0], right[0])) {
    head.push(`  ${left.shift()}`);
    right.shift();
  }
  while (same(left.at(-1), right.at(-1))) {
    tail.unshift(`  ${left.pop()}`);
    right.pop();
  }
  const marked = [...left.map((line) => `+ ${line}`), ...right.map((line) => `- ${line}`)];
  return `\n+ actual - expected\n\n${[...head, ...marked, ...tail].join('\n')}\n`;
}

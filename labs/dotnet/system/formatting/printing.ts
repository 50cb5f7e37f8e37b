import { type Members, family } from '../../library/overloads';
import { type ArrayObject, type Eventually, libraryType, required } from '../../objects';
import { andThen } from '../eventually';
import { textOf } from '../text/characters';
import { formatComposite, formatPrimitive, formatValue } from './values';
import type { Slice } from '../slice';

/** Takes the finished text, and the instance if there is one. */
type Print<TSelf> = (text: string, self: TSelf) => Eventually<unknown>;

/** The types for which Console, StringBuilder and Convert each have an overload. */
export const BASIC_TYPES = [
  'bool',
  'char',
  'int',
  'uint',
  'long',
  'ulong',
  'float',
  'double',
  'decimal',
  'object',
  'string',
];

/** An overload of `head`, such as `static void Write`, for a value of each printable type. */
export function valueOverloads<TSelf>(head: string, print: Print<TSelf>, arrayName = 'buffer'): Members {
  return {
    ...family(BASIC_TYPES, (keyword) => {
      const type = libraryType(keyword);
      const format = ([value]: unknown[], provider: unknown): Eventually<string> =>
        formatPrimitive(value, type, null, provider) ?? formatValue(value, type, null, 0, provider);
      return printing(head, `${keyword} value`, format, print);
    }),
    ...printing(
      head,
      `char[] ${arrayName}`,
      ([chars]) => textOf((chars as ArrayObject<number> | null)?.items ?? []),
      print,
    ),
    ...printing(
      head,
      `ReadOnlySpan<char> ${head.startsWith('static') ? 'value' : arrayName}`,
      ([chars]) => textOf((chars as Slice<number>).toItems()),
      print,
    ),
  };
}

/** The overloads of `head` that take a composite format. */
export function formatOverloads<TSelf>(head: string, print: Print<TSelf>, arrayName = 'args'): Members {
  const packed = ([format, args]: unknown[], provider: unknown): Eventually<string> =>
    formatComposite(format as string, required(args as ArrayObject | null, arrayName).items, provider);
  const loose = ([format, ...args]: unknown[], provider: unknown): Eventually<string> =>
    formatComposite(format as string, args, provider);
  return {
    ...family(['object arg0', 'object arg0, object arg1', 'object arg0, object arg1, object arg2'], (list) =>
      printing(head, `string format, ${list}`, loose, print),
    ),
    ...printing(head, `string format, params object[] ${arrayName}`, packed, print),
  };
}

function printing<TSelf>(
  head: string,
  parameters: string,
  format: (args: unknown[], provider: unknown) => Eventually<string>,
  print: Print<TSelf>,
): Members {
  const isStatic = head.startsWith('static');
  return {
    [`${head}(${parameters})`]: (...args: unknown[]) => {
      const self = (isStatic ? null : args.shift()) as TSelf;
      const provider = (self as { formatProvider?: unknown } | null)?.formatProvider ?? null;
      return andThen(format(args, provider), (text) => print(text, self));
    },
  };
}

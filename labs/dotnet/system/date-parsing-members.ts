import { type Members, overloads } from '../library/overloads';
import { type DotnetObject, type Ref, required } from '../objects';
import { parseDate, type ParsedDate, parseDateExactly } from './formatting/date-parsing';
import { tryParse } from './parsing';

/** Parse, ParseExact and their Try forms, for any of the four types of date and time. */
export function dateParsingMembers(
  name: string,
  make: (parsed: ParsedDate, style: number) => DotnetObject,
): Members {
  const hasOffset = name === 'DateTimeOffset';
  const text = `string ${hasOffset ? 'input' : 's'}`;
  const provider = `IFormatProvider ${hasOffset ? 'formatProvider' : 'provider'}`;
  const isPart = name.endsWith('Only');
  const style = `DateTimeStyles ${hasOffset ? 'styles' : 'style'}`;
  const looseStyle = isPart ? style : 'DateTimeStyles styles';
  const parse = (given: string | null, culture?: unknown, styles = 0): DotnetObject =>
    make(parseDate(required(given, 's'), culture), styles);
  const parseExact = (
    given: string | null,
    format: string | null,
    culture?: unknown,
    styles = 0,
  ): DotnetObject =>
    make(parseDateExactly(required(given, 's'), required(format, 'format'), culture), styles);
  const trying =
    (read: (...args: never[]) => DotnetObject) =>
    (...args: unknown[]): boolean =>
      tryParse(args.pop() as Ref, make({ ticks: 0n, zone: null }, 0), () => read(...(args as never[])));
  const optional = isPart ? ' = default' : '';
  return overloads({
    [`static ${name} Parse(${text}, ~${provider})`]: parse,
    [`static ${name} Parse(${text}, ${provider}, ${looseStyle}${optional})`]: parse,
    [`static bool TryParse(${text}, ~${provider}, +${looseStyle}, out ${name} result)`]: trying(parse),
    [`static ${name} ParseExact(${text}, string format${isPart ? '' : `, ${provider}`})`]: parseExact,
    [`static ${name} ParseExact(${text}, string format, ${provider}, ${style}${optional})`]: parseExact,
    [`static bool TryParseExact(${text}, string format, ${provider}, ${style}, out ${name} result)`]:
      trying(parseExact),
  });
}

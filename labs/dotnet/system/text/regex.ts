import { BACKTRACKING_ADVICE, BacktrackingForecast } from '../../../core/backtracking/forecast';
import { ListView } from '../../collections/read-only';
import { machine, type Routine, RunLocal } from '../../kernel';
import { declareType, type TypeDeclaration } from '../../library/declare';
import { family, type Members, overloads } from '../../library/overloads';
import {
  argumentOutOfRange,
  arrayOf,
  type DelegateObject,
  DotnetObject,
  invoke,
  libraryType,
  required,
  type RuntimeType,
  stringType,
} from '../../objects';
import { getEnumerator } from '../../collections/collection';
import { meterText } from './characters';
import { Pattern, REGEX_OPTIONS } from './regex-pattern';

const REGEX = 'System.Text.RegularExpressions';
const [GROUP, MATCH] = [libraryType('Group'), libraryType('Match')];

class Group extends DotnetObject {
  /** `value` is undefined if the group took no part in the match. */
  constructor(
    type: RuntimeType,
    readonly name: string,
    readonly value: string | undefined,
    readonly index: number,
  ) {
    super(type);
  }
}

class Match extends Group {
  readonly groups: Group[];

  constructor({ groups }: Pattern, found?: RegExpMatchArray) {
    super(MATCH, '0', found?.[0], found?.index ?? 0);
    const inner = found ? groups.slice(1) : [];
    this.groups = [
      this,
      ...inner.map(
        ({ name, position }) =>
          new Group(GROUP, name, found?.[position], found?.indices?.[position]?.[0] ?? 0),
      ),
    ];
  }
}

function groupIn(groups: readonly Group[], key: string | number): Group | undefined {
  return groups.find(({ name }, index) => name === key || String(index) === String(key));
}

const forecast = new RunLocal(() => new BacktrackingForecast());

function* matchesOf(pattern: Pattern, input: string | null): Generator<Match, undefined> {
  const text = required(input, 'input');
  const matches = text.matchAll(pattern.expression);
  for (let end = 0; ;) {
    if (forecast.value.runsAway(pattern.expression, text, end))
      machine.limit('backtracking', BACKTRACKING_ADVICE);
    const found = matches.next().value;
    if (!found) return;
    end = found.index + Math.max(found[0].length, 1);
    yield new Match(pattern, found);
  }
}

function expand(replacement: string, { groups }: Match): string {
  return replacement.replace(
    /\$(?:(\d+)|\{(\w+)\}|([$&]))/g,
    (whole, number?: string, name?: string, sign?: string) => {
      if (sign === '$') return sign;
      const group = groupIn(groups, number ?? name ?? 0);
      return group ? (group.value ?? '') : whole;
    },
  );
}

function* replace(pattern: Pattern, input: string, by: string | DelegateObject): Routine<string> {
  let [text, end] = ['', 0];
  for (const match of matchesOf(pattern, input)) {
    const inserted =
      typeof by === 'string' ? expand(by, match) : ((yield* invoke<string | null>(by, match)) ?? '');
    meterText(inserted.length);
    text += input.slice(end, match.index) + inserted;
    end = match.index + (match.value?.length ?? 0);
  }
  return text + input.slice(end);
}

function split(pattern: Pattern, input: string): DotnetObject {
  const pieces: string[] = [];
  let end = 0;
  for (const { index, value = '', groups } of matchesOf(pattern, input)) {
    pieces.push(input.slice(end, index), ...groups.slice(1).flatMap((group) => group.value ?? []));
    end = index + value.length;
  }
  return arrayOf(stringType, [...pieces, input.slice(end)]);
}

class Regex extends DotnetObject {
  readonly pattern: Pattern;

  constructor(source: string | null, options = 0) {
    super(libraryType('Regex'));
    this.pattern = new Pattern(required(source, 'pattern'), options);
  }
}

type Operation = (pattern: Pattern, input: string, extra: never) => unknown;

/** An operation is both an instance method and a static one that takes the pattern. */
function operation(head: string, run: Operation, extra = ''): Members {
  return overloads({
    [`${head}(string input${extra})`]: (self: Regex, input: string, more: never) =>
      run(self.pattern, input, more),
    [`static ${head}(string input, string pattern${extra}, ~RegexOptions options)`]: (
      input: string,
      source: string,
      ...rest: unknown[]
    ) => run(new Regex(source, rest[extra ? 1 : 0] as number | undefined).pattern, input, rest[0] as never),
  });
}

const NO_GROUP = new Group(GROUP, '', undefined, 0);

function listMembers(element: string): Members {
  return {
    'int Count { get; }': (self: ListView) => self.count,
    [`IEnumerator<${element}> IEnumerable<${element}>.GetEnumerator()`]: getEnumerator,
  };
}

export const regexTypes: readonly TypeDeclaration[] = [
  declareType(
    REGEX,
    `[Flags] enum RegexOptions { ${Object.entries(REGEX_OPTIONS)
      .map(([name, value]) => `${name} = ${value}`)
      .join(', ')} }`,
  ),
  declareType(REGEX, 'delegate string MatchEvaluator(Match match);'),
  declareType(REGEX, 'class Capture', {
    'string Value { get; }': (self: Group) => self.value ?? '',
    'int Index { get; }': (self: Group) => self.index,
    'int Length { get; }': (self: Group) => self.value?.length ?? 0,
    'override string ToString()': (self: Group) => self.value ?? '',
  }),
  declareType(REGEX, 'class Group : Capture', {
    'bool Success { get; }': (self: Group) => self.value !== undefined,
    'string Name { get; }': (self: Group) => self.name,
  }),
  declareType(REGEX, 'class Match : Group', {
    'GroupCollection Groups { get; }': (self: Match) =>
      new ListView(libraryType('GroupCollection'), arrayOf(GROUP, self.groups)),
  }),
  declareType(REGEX, 'class GroupCollection : IReadOnlyList<Group>', {
    ...listMembers('Group'),
    ...family(['int groupnum', 'string groupname'], (key) => ({
      [`Group this[${key}] { get; }`]: ({ items }: ListView, wanted: string | number) =>
        groupIn(items as Group[], wanted) ?? NO_GROUP,
    })),
  }),
  declareType(REGEX, 'class MatchCollection : IReadOnlyList<Match>', {
    ...listMembers('Match'),
    'Match this[int i] { get; }': ({ items }: ListView, index: number) => {
      if (index < 0 || index >= items.length) throw argumentOutOfRange('i');
      return items[index];
    },
  }),
  declareType(REGEX, 'class Regex', {
    ...overloads({
      'new Regex(string pattern, ~RegexOptions options)': (source: string, options?: number) =>
        new Regex(source, options),
      // Matching takes no virtual time, so it never times out.
      'Regex(string pattern, RegexOptions options, TimeSpan matchTimeout)': (
        source: string,
        options: number,
      ) => new Regex(source, options),
    }),
    ...operation('bool IsMatch', (pattern, input) => !matchesOf(pattern, input).next().done),
    ...operation(
      'Match Match',
      (pattern, input) => matchesOf(pattern, input).next().value ?? new Match(pattern),
    ),
    ...operation(
      'MatchCollection Matches',
      (pattern, input) =>
        new ListView(libraryType('MatchCollection'), arrayOf(MATCH, [...matchesOf(pattern, input)])),
    ),
    ...operation('int Count', (pattern, input) => [...matchesOf(pattern, input)].length),
    ...operation('string[] Split', split),
    ...operation('string Replace', replace, ', string replacement'),
    ...operation('string Replace', replace, ', MatchEvaluator evaluator'),
    'static string Escape(string str)': (text: string | null) =>
      required(text, 'str').replace(/[\\*+?|{[()^$.# ]/g, '\\$&'),
    'override string ToString()': (self: Regex) => self.pattern.source,
  }),
];

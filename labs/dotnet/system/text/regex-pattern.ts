import { notModelled } from '../../library/not-modelled';

export const REGEX_OPTIONS = {
  None: 0,
  IgnoreCase: 1,
  Multiline: 2,
  Compiled: 8,
  Singleline: 16,
  CultureInvariant: 512,
};

const INLINE_OPTIONS: Record<string, number> = {
  i: REGEX_OPTIONS.IgnoreCase,
  m: REGEX_OPTIONS.Multiline,
  s: REGEX_OPTIONS.Singleline,
};

const WORD = '\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}';
const TOKEN = /\\[pPk][{<][^}>]*[}>]|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?<\w+>|\(\?<?.|\{\d+(?:,\d*)?\}|./gsu;
const ESCAPES: Partial<Record<string, string>> = {
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': '(?=\\n?(?![^]))',
};
const IN_CLASS: Partial<Record<string, string>> = { '\\w': WORD, '\\-': '\\-' };

/** JavaScript's strict syntax allows a backslash only before a character that needs one. */
function escape(token: string): string {
  if (token === '\\d' || token === '\\D') return token === '\\d' ? '\\p{Nd}' : '\\P{Nd}';
  return /^\\[^\w^$\\.*+?()[\]{}|/]$|^\\_$/u.test(token) ? token.slice(1) : token;
}

function characterClass(token: string): string {
  // A hyphen next to a class such as \w is only a hyphen.
  const spelled = token.replace(/^(\[\^?)\]/, '$1\\]').replace(/(?<=\\[wds])-|(?<!\\)-(?=\\[wds])/g, '\\-');
  return spelled.replace(/\\./gsu, (part) => IN_CLASS[part] ?? escape(part));
}

/** A .NET pattern, translated for the host's engine. */
export class Pattern {
  readonly expression: RegExp;
  /** In .NET's order, which numbers the named groups last. `position` is the host's number. */
  readonly groups: readonly { readonly name: string; readonly position: number }[];

  constructor(
    readonly source: string,
    given: number,
  ) {
    const [leading = '', letters = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
    const options = [...letters].reduce((all, letter) => all | INLINE_OPTIONS[letter], given);
    const isMultiline = (options & REGEX_OPTIONS.Multiline) !== 0;
    const plain: Partial<Record<string, string>> = {
      '.': options & REGEX_OPTIONS.Singleline ? '[^]' : '[^\\n]',
      '^': isMultiline ? '(?<![^\\n])' : '^',
      $: isMultiline ? '(?![^\\n])' : ESCAPES['\\Z'],
      '{': '\\{',
      '}': '\\}',
      ']': '\\]',
    };
    const tokens = source.slice(leading.length).match(TOKEN) ?? [];
    const translate = (token: string): string =>
      plain[token] ?? ESCAPES[token] ?? (token[0] === '[' ? characterClass(token) : escape(token));
    const opened = tokens
      .filter((token) => /^\((\?<\w+>)?$/.test(token))
      .map((token, index) => ({ name: token.slice(3, -1), position: index + 1 }));
    const numbered = [{ position: 0 }, ...opened.filter(({ name }) => !name)].map(({ position }, index) => ({
      name: String(index),
      position,
    }));
    this.groups = [...numbered, ...opened.filter(({ name }) => name)];
    try {
      this.expression = new RegExp(
        tokens.map(translate).join(''),
        options & REGEX_OPTIONS.IgnoreCase ? 'dgiu' : 'dgu',
      );
    } catch {
      notModelled(`The pattern \`${source}\`, if it is valid,`);
    }
  }
}

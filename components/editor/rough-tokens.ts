import type { Token, TokenKind } from '@/content/model';

const KEYWORDS =
  'abstract async bool break case catch class const continue default delegate do double else enum event export extends ' +
  'false finally for foreach from function if import in int interface internal is let lock long namespace new null ' +
  'object of out override private protected public readonly record ref return sealed static string struct switch this ' +
  'throw true try type typeof undefined using var virtual void volatile when while yield';

const PATTERNS: readonly (readonly [TokenKind, string])[] = [
  ['comment', String.raw`\/\/.*|^\s*\/?\*.*`],
  ['string', ['"', "'", '`'].map((quote) => String.raw`${quote}(?:[^${quote}\\]|\\.)*${quote}?`).join('|')],
  ['await', String.raw`\bawait\b`],
  ['keyword', String.raw`\b(?:${KEYWORDS.replaceAll(' ', '|')})\b`],
  ['number', String.raw`\b\d[\w.]*`],
];

const TOKEN = new RegExp(PATTERNS.map(([, pattern]) => `(${pattern})`).join('|'), 'g');

/** Colours one line of either language well enough for the plain editor, which cannot afford a grammar. */
export function roughTokens(line: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const match of line.matchAll(TOKEN)) {
    const [kind] = PATTERNS[match.slice(1).findIndex((group) => group !== undefined)];
    tokens.push(line.slice(end, match.index), [match[0], kind]);
    end = match.index + match[0].length;
  }
  return [...tokens, line.slice(end)];
}

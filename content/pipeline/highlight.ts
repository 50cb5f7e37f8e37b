import { createHighlighterCoreSync, type ThemeRegistration } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import csharp from 'shiki/langs/csharp.mjs';
import typescript from 'shiki/langs/typescript.mjs';
import type { LanguageId } from '../../labs/core/source';
import type { Token, TokenKind } from '../model';

const SCOPES: readonly (readonly [TokenKind | null, string[]])[] = [
  [
    null,
    ['keyword.operator', 'storage.type.function.arrow', 'meta.interpolation', 'meta.template.expression'],
  ],
  [
    'keyword',
    [
      'keyword',
      'storage',
      'constant.language',
      'variable.language',
      'support.type.primitive',
      'keyword.operator.expression',
      'keyword.operator.new',
    ],
  ],
  ['type', ['entity.name.type', 'support.class']],
  ['string', ['string']],
  ['number', ['constant.numeric']],
  ['comment', ['comment']],
];

/** Shiki deals in colours, so each kind of token gets a stand-in; the page supplies the real ones. */
const standIn = (index: number): string => `#00000${index}`;

const theme: ThemeRegistration = {
  name: 'kinds',
  fg: standIn(0),
  settings: SCOPES.map(([, scope], index) => ({ scope, settings: { foreground: standIn(index) } })),
};

const highlighter = createHighlighterCoreSync({
  themes: [theme],
  langs: [csharp, typescript],
  engine: createJavaScriptRegexEngine(),
});

export function highlight(text: string, language: LanguageId): Token[][] {
  const lines = highlighter.codeToTokensBase(text, { lang: language, theme: 'kinds', tokenizeTimeLimit: 0 });
  return lines.map((line) =>
    line.flatMap(({ content, color }): Token[] => {
      const kind = SCOPES.find((_, index) => standIn(index) === color)?.[0];
      if (!kind) return [content];
      if (kind !== 'keyword') return [[content, kind]];
      return content
        .split(/\b(await)\b/)
        .filter(Boolean)
        .map((word) => [word, word === 'await' ? 'await' : kind]);
    }),
  );
}

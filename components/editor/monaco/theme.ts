import { editor } from 'monaco-editor/editor';

const THEME = 'awaitable';

/** Monaco takes only hex colours, so the page's tokens are resolved through an element. */
function resolveColour(token: string): string {
  const probe = document.createElement('span');
  probe.style.color = `var(--color-${token})`;
  document.body.append(probe);
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join('')}`;
}

const SYNTAX = {
  '': 'ink',
  delimiter: 'ink',
  keyword: 'violet',
  type: 'teal',
  string: 'good',
  regexp: 'good',
  number: 'warn',
  'number.hex': 'warn',
  comment: 'muted',
};

const SURFACES = {
  'editor.background': 'surface',
  'editor.foreground': 'ink',
  'editorLineNumber.foreground': 'muted',
  'editorLineNumber.activeForeground': 'ink',
  'editorCursor.foreground': 'accent',
  'editorError.foreground': 'bad',
  'editorWarning.foreground': 'warn',
  'editorWidget.background': 'paper',
  'editorWidget.border': 'line-strong',
  'editorSuggestWidget.selectedBackground': 'accent-soft',
  'editorSuggestWidget.selectedForeground': 'ink',
  'editorSuggestWidget.selectedIconForeground': 'ink',
  'editorSuggestWidget.focusHighlightForeground': 'accent',
  'list.highlightForeground': 'accent',
};

function applyTheme(): void {
  const isDark = resolveColour('paper') < resolveColour('ink');
  editor.defineTheme(THEME, {
    base: isDark ? 'vs-dark' : 'vs',
    inherit: true,
    rules: [
      ...Object.entries(SYNTAX).map(([token, colour]) => ({ token, foreground: resolveColour(colour) })),
      { token: 'keyword.await', foreground: resolveColour('accent'), fontStyle: 'bold' },
    ],
    colors: {
      ...Object.fromEntries(Object.entries(SURFACES).map(([name, colour]) => [name, resolveColour(colour)])),
      'editor.selectionBackground': `${resolveColour('accent')}38`,
      'scrollbarSlider.background': `${resolveColour('line-strong')}40`,
      'scrollbar.shadow': '#00000000',
    },
  });
  editor.setTheme(THEME);
}

export function followPageTheme(): void {
  applyTheme();
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', applyTheme);
  new MutationObserver(applyTheme).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}

import clsx from 'clsx';
import { memo, useEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { useHydrated } from '@/components/ui/use-hydrated';
import type { EditorProps } from './contract';
import { roughTokens } from './rough-tokens';
import { Tokens } from './tokens';

/** Beyond this, colouring would slow typing down. */
const MOST_COLOURED_CHARACTERS = 50_000;

const ColouredLine = memo(function ColouredLine({ text }: { readonly text: string }): ReactElement {
  return (
    <>
      <Tokens tokens={roughTokens(text)} />
      {'\n'}
    </>
  );
});

function Band({ line, className }: { readonly line: number; readonly className: string }): ReactElement {
  return <div className={clsx('absolute inset-x-0 h-[1lh]', className)} style={{ top: `${line - 0.5}lh` }} />;
}

/** A textarea over a coloured copy of its text. It stands in until Monaco has loaded, and for good on touch screens. */
export function PlainEditor({
  file,
  label,
  onChange,
  onSubmit,
  diagnostics = [],
  markedLines = [],
  reveal,
}: EditorProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLTextAreaElement>(null);
  const hydrated = useHydrated();
  const lines = file.text.split('\n');
  const errorLines = diagnostics.flatMap(({ severity, range }) =>
    severity !== 'warning' && range?.file === file.name ? range.line : [],
  );

  useEffect(() => {
    if (!reveal || !scroller.current || !input.current) return;
    if (reveal.focus) {
      const before = input.current.value.split('\n').slice(0, reveal.line - 1);
      const offset = before.reduce((sum, line) => sum + line.length + 1, 0);
      input.current.setSelectionRange(offset, offset);
      input.current.focus({ preventScroll: true });
      scroller.current.scrollIntoView({ block: 'nearest' });
    }
    const lineHeight = parseFloat(getComputedStyle(input.current).lineHeight);
    const top = reveal.line * lineHeight;
    const { scrollTop, clientHeight } = scroller.current;
    if (top < scrollTop + lineHeight || top > scrollTop + clientHeight - lineHeight) {
      scroller.current.scrollTop = top - clientHeight / 2;
    }
  }, [reveal]);

  function submitOnControlEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    onSubmit?.();
  }

  return (
    <div ref={scroller} className="h-full overflow-auto print:overflow-visible">
      <div className="relative flex min-h-full w-max min-w-full">
        {[...new Set(errorLines)].map((line) => (
          <Band key={line} line={line} className="error-line" />
        ))}
        {markedLines.map((line) => (
          <Band key={line} line={line} className="marked-line marked-margin" />
        ))}
        <pre
          aria-hidden
          className="relative w-[4.5ch] py-[0.5lh] pr-[1.5ch] text-right text-muted select-none sm:w-[7ch] sm:pr-[2ch]"
        >
          {lines.map((_, index) => index + 1).join('\n')}
        </pre>
        <div className="relative flex-1">
          <pre aria-hidden className="py-[0.5lh] pr-[2ch]">
            {file.text.length > MOST_COLOURED_CHARACTERS
              ? `${file.text}\n`
              : lines.map((line, index) => <ColouredLine key={index} text={line} />)}
          </pre>
          <textarea
            key={file.name}
            ref={input}
            aria-label={label}
            value={file.text}
            readOnly={!onChange || !hydrated}
            onChange={(event) => onChange?.(event.target.value)}
            onKeyDown={submitOnControlEnter}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            autoCorrect="off"
            className="absolute inset-0 size-full resize-none overflow-hidden py-[0.5lh] text-transparent caret-accent outline-none selection:bg-accent/25"
          />
        </div>
      </div>
    </div>
  );
}

import clsx from 'clsx';
import { useState, type ReactElement } from 'react';
import { Tokens } from '@/components/editor/tokens';
import type { CodeLine } from '@/content/model';
import { plural } from '@/labs/core/plural';

interface CodeListingProps {
  readonly lines: readonly CodeLine[];
  readonly label: string;
  /** The replay's line, which takes over from the author's marks. */
  readonly currentLine?: number | null;
  readonly errorLines?: readonly number[];
}

/** The index just past the run of hidden lines that starts at `start`. */
function endOfFold(lines: readonly CodeLine[], start: number): number {
  const end = lines.findIndex((line, index) => index > start && !line.hidden);
  return end < 0 ? lines.length : end;
}

export function CodeListing({ lines, label, currentLine, errorLines = [] }: CodeListingProps): ReactElement {
  const [unfolded, setUnfolded] = useState<readonly number[]>([]);

  function row(index: number): ReactElement {
    const marked = currentLine === undefined ? lines[index].marked : currentLine === index + 1;
    return (
      <span
        key={index}
        data-line={index + 1}
        className={clsx(
          'listing-line',
          marked && 'marked-line marked-margin',
          errorLines.includes(index + 1) && 'error-line',
        )}
      >
        <Tokens tokens={lines[index].tokens} />
        {'\n'}
      </span>
    );
  }

  function fold(start: number): ReactElement[] {
    const end = endOfFold(lines, start);
    const open = unfolded.includes(start);
    const holdsCurrent =
      !open && typeof currentLine === 'number' && currentLine > start && currentLine <= end;
    const toggle = (
      <button
        key={`fold-${start}`}
        type="button"
        aria-expanded={open}
        onClick={() => setUnfolded(open ? unfolded.filter((other) => other !== start) : [...unfolded, start])}
        className={clsx('listing-line listing-fold', holdsCurrent && 'marked-line marked-margin')}
      >
        {open ? `Hide ${plural(end - start, 'line')}` : plural(end - start, 'more line')}
      </button>
    );
    return open ? [toggle, ...lines.slice(start, end).map((_, offset) => row(start + offset))] : [toggle];
  }

  return (
    <pre
      role="group"
      aria-label={label}
      tabIndex={0}
      className="code-type overflow-x-auto py-3 -outline-offset-2"
    >
      <code className="block w-max min-w-full print:w-auto">
        {lines.flatMap((line, index) =>
          !line.hidden ? [row(index)] : lines[index - 1]?.hidden ? [] : fold(index),
        )}
      </code>
    </pre>
  );
}

import clsx from 'clsx';
import { createContext, use, type ReactElement } from 'react';
import { TickedText } from '@/components/ui/ticked-text';
import type { Diagnosis, DiagnosisKind } from '@/labs/core/diagnosis';
import type { Diagnostic, SourcePosition } from '@/labs/core/source';

export const DIAGNOSIS_TITLES: Readonly<Record<DiagnosisKind, string>> = {
  deadlock: 'Deadlock',
  hang: 'Hang',
  spin: 'Spinning',
  starvation: 'Starvation',
  exception: 'Exception',
  leak: 'Leak',
  expectation: 'Expectation not met',
  limit: 'Limit reached',
  compile: 'Not supported here',
};

/** How to bring a line into view. Where there is no editor, lines are plain text. */
export const ShowLine = createContext<((position: SourcePosition) => void) | null>(null);

export function LineLink({ at }: { readonly at: SourcePosition | null }): ReactElement | null {
  const showLine = use(ShowLine);
  if (!at) return null;
  const text = `${at.file}:${at.line}`;
  if (!showLine) return <span className="font-mono text-xs text-muted">{text}</span>;
  return (
    <button
      type="button"
      onClick={() => showLine(at)}
      className="link min-h-6 cursor-pointer font-mono text-xs"
    >
      {text}
    </button>
  );
}

export function DiagnosisView({
  diagnosis: { message, at, details },
}: {
  readonly diagnosis: Diagnosis;
}): ReactElement {
  return (
    <div className="space-y-2.5 wrap-anywhere">
      <p>
        <TickedText text={message} /> <LineLink at={at} />
      </p>
      {details.length > 0 && (
        <ol className="space-y-1.5 border-l-2 pl-3">
          {details.map((detail, index) => (
            <li key={index}>
              <TickedText text={detail.text} /> <LineLink at={detail.at} />
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}

export function Warnings({ warnings }: { readonly warnings: readonly Diagnosis[] }): ReactElement {
  return (
    <>
      {warnings.map((warning, index) => (
        <div key={index} className="rounded-lg bg-warn-soft px-3 py-2">
          <p className="font-semibold text-warn">Warning: {DIAGNOSIS_TITLES[warning.kind].toLowerCase()}</p>
          <DiagnosisView diagnosis={warning} />
        </div>
      ))}
    </>
  );
}

const SEVERITY_NAMES: Readonly<Record<Diagnostic['severity'], string>> = {
  error: 'Error',
  unsupported: 'Not supported',
  limit: 'Limit',
  warning: 'Warning',
};

const MOST_DIAGNOSTICS = 20;

export function DiagnosticText({
  diagnostic: { severity, code, message },
}: {
  readonly diagnostic: Diagnostic;
}): ReactElement {
  return (
    <>
      <span className={clsx('font-semibold', severity === 'warning' ? 'text-warn' : 'text-bad')}>
        {[SEVERITY_NAMES[severity], code].filter(Boolean).join(' ')}:
      </span>{' '}
      <TickedText text={message} />
    </>
  );
}

export function errorsFirst(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning'));
}

export function Diagnostics({
  diagnostics,
}: {
  readonly diagnostics: readonly Diagnostic[];
}): ReactElement | null {
  if (diagnostics.length === 0) return null;
  return (
    <ul className="space-y-2 wrap-anywhere">
      {errorsFirst(diagnostics)
        .slice(0, MOST_DIAGNOSTICS)
        .map((diagnostic, index) => (
          <li key={index}>
            <DiagnosticText diagnostic={diagnostic} /> <LineLink at={diagnostic.range} />
          </li>
        ))}
      {diagnostics.length > MOST_DIAGNOSTICS && (
        <li className="text-muted">And {diagnostics.length - MOST_DIAGNOSTICS} more.</li>
      )}
    </ul>
  );
}

export function Output({ text }: { readonly text: string }): ReactElement {
  if (text === '') return <p className="text-muted italic">Nothing was printed.</p>;
  return <pre className="code-type whitespace-pre-wrap wrap-anywhere">{text.replace(/\n$/, '')}</pre>;
}

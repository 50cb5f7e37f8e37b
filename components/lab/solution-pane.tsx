import { useMemo, type ReactElement } from 'react';
import { CodeEditor } from '@/components/editor/code-editor';
import { labFiles, type Lab } from '@/labs/checker/lab';

function linesNotInStarter({ starter, solution }: Lab): number[] {
  const known = new Set(starter.split('\n').map((line) => line.trim()));
  return solution.split('\n').flatMap((line, index) => (known.has(line.trim()) ? [] : index + 1));
}

export function SolutionPane({ lab }: { readonly lab: Lab }): ReactElement {
  const files = useMemo(() => labFiles(lab, lab.solution), [lab]);
  const changed = useMemo(() => linesNotInStarter(lab), [lab]);
  const reveal = useMemo(() => ({ line: changed[0] ?? 1, focus: false }), [changed]);
  return (
    <>
      <p className="pane-bar justify-between gap-3 px-4">
        <span className="eyebrow">One solution</span>
        <span className="truncate text-xs text-muted">New lines are marked. Other fixes pass too.</span>
      </p>
      <div className="min-h-0 flex-1">
        <CodeEditor
          language={lab.language}
          files={files}
          file={files[0]}
          label="One solution"
          markedLines={changed}
          reveal={reveal}
        />
      </div>
    </>
  );
}

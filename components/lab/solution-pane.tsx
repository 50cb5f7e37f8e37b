import { useMemo, type ReactElement } from 'react';
import { CodeEditor } from '@/components/editor/code-editor';
import { labFiles, type Lab } from '@/labs/checker/lab';

export function SolutionPane({ lab }: { readonly lab: Lab }): ReactElement {
  const files = useMemo(() => labFiles(lab, lab.solution), [lab]);
  return (
    <>
      <p className="pane-bar justify-between gap-3 px-4">
        <span className="eyebrow">One solution</span>
        <span className="truncate text-xs text-muted">Any code that behaves as well will pass</span>
      </p>
      <div className="min-h-0 flex-1">
        <CodeEditor language={lab.language} files={files} file={files[0]} label="One solution" />
      </div>
    </>
  );
}

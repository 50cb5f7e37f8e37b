import { useId, useImperativeHandle, useState, type ReactElement, type Ref } from 'react';
import { CodeEditor } from '@/components/editor/code-editor';
import type { Reveal } from '@/components/editor/contract';
import type { Diagnostic, SourceFile, SourcePosition } from '@/labs/core/source';
import type { Job } from '@/labs/hosts/protocol';
import { csharpAssistant, useLiveDiagnostics } from './editor-service';
import { FileTabs } from './file-tabs';
import { DiagnosticText, errorsFirst, LineLink } from './findings';
import { positionOf, type Replay } from './use-session';

export interface SourcePaneHandle {
  showLine(position: SourcePosition): void;
}

interface SourcePaneProps {
  readonly ref: Ref<SourcePaneHandle>;
  readonly job: Job;
  readonly isEditable: (file: SourceFile) => boolean;
  readonly onEdit?: (name: string, text: string) => void;
  readonly onSubmit: () => void;
  readonly submitName: string;
  /** The run on the timeline, if it was of this text. */
  readonly replay: Replay | null;
  /** Those of the latest run, if it was of this text. */
  readonly diagnostics: readonly Diagnostic[] | null;
  readonly isBusy: boolean;
}

export function SourcePane({
  ref,
  job,
  isEditable,
  onEdit,
  onSubmit,
  submitName,
  replay,
  diagnostics: settled,
  isBusy,
}: SourcePaneProps): ReactElement {
  const { language, files } = job;
  const panelId = useId();
  const [view, setView] = useState<{ name: string; reveal: Reveal | null }>({
    name: files[0].name,
    reveal: null,
  });
  const [followed, setFollowed] = useState<Replay | null>(null);
  const marked = positionOf(replay);
  const [touched, setTouched] = useState(false);
  // A run brings its own diagnostics, and should not share the processors with a second compile.
  const live = useLiveDiagnostics(language, files, touched && !isBusy && !settled);
  const diagnostics = settled ?? live;
  const [problem] = errorsFirst(diagnostics);
  const file = files.find(({ name }) => name === view.name) ?? files[0];

  function show({ file: name, line }: SourcePosition, focus: boolean): void {
    if (files.some((known) => known.name === name)) setView({ name, reveal: { line, focus } });
  }

  useImperativeHandle(ref, () => ({ showLine: (position) => show(position, true) }));
  if (replay !== followed) {
    setFollowed(replay);
    // Stepping goes from file to file, but a new run never takes the learner away from the one they are editing.
    const mayLeave = replay?.key === followed?.key || !onEdit;
    if (marked && (mayLeave || marked.file === file.name)) show(marked, false);
  }

  return (
    <>
      <FileTabs
        files={files}
        active={file}
        panelId={panelId}
        isEditable={isEditable}
        onSelect={(name) => setView({ name, reveal: null })}
      />
      <div
        id={panelId}
        role="tabpanel"
        aria-label={file.name}
        className="min-h-0 flex-1"
        onFocus={() => setTouched(touched || isEditable(file))}
      >
        <CodeEditor
          language={language}
          files={files}
          file={file}
          label={`Code of ${file.name}`}
          onChange={isEditable(file) ? (text) => onEdit?.(file.name, text) : undefined}
          onSubmit={onSubmit}
          assistant={language === 'csharp' ? csharpAssistant : undefined}
          diagnostics={diagnostics}
          markedLines={marked?.file === file.name ? [marked.line] : []}
          reveal={view.reveal}
        />
      </div>
      <div className="flex h-8 shrink-0 items-center gap-2 border-t px-4 text-xs print:hidden">
        {problem ? (
          <>
            <LineLink at={problem.range} />
            <span className="truncate" title={problem.message}>
              <DiagnosticText diagnostic={problem} />
            </span>
          </>
        ) : (
          <span className="truncate text-muted">
            <span className="pointer-coarse:hidden">
              Ctrl+Enter to {submitName} · Ctrl+] to indent · Tab leaves the editor
            </span>
            <span className="hidden pointer-coarse:inline">
              {isEditable(file) ? 'Tap the code to edit it' : 'This file is read-only'}
            </span>
          </span>
        )}
      </div>
    </>
  );
}

import clsx from 'clsx';
import { Lock } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import type { SourceFile } from '@/labs/core/source';

interface FileTabsProps {
  readonly files: readonly SourceFile[];
  readonly active: SourceFile;
  readonly panelId: string;
  readonly isEditable: (file: SourceFile) => boolean;
  readonly onSelect: (name: string) => void;
}

export function FileTabs({ files, active, panelId, isEditable, onSelect }: FileTabsProps): ReactElement {
  function moveWithKeys(event: KeyboardEvent<HTMLElement>): void {
    const index = files.indexOf(active);
    const targets: Record<string, number | undefined> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const next = (target + files.length) % files.length;
    onSelect(files[next].name);
    event.currentTarget.querySelectorAll('button')[next].focus();
  }

  return (
    <div role="tablist" aria-label="Files" onKeyDown={moveWithKeys} className="pane-bar overflow-x-auto px-1">
      {files.map((file) => (
        <button
          key={file.name}
          type="button"
          role="tab"
          aria-selected={file === active}
          aria-controls={panelId}
          tabIndex={file === active ? 0 : -1}
          onClick={() => onSelect(file.name)}
          className={clsx(
            'flex h-full shrink-0 cursor-pointer items-center gap-1.5 border-y-2 border-transparent px-3 font-mono text-xs -outline-offset-2',
            file === active ? 'border-b-accent font-semibold' : 'text-muted hover:text-ink',
          )}
        >
          {file.name}
          {!isEditable(file) && <Lock role="img" aria-label="read-only" className="size-3" />}
        </button>
      ))}
    </div>
  );
}

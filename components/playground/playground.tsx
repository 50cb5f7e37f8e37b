'use client';

import { FolderOpen } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { siteUrl } from '@/components/site/urls';
import { Button, TextButton } from '@/components/ui/button';
import { FileButton } from '@/components/ui/file-button';
import { Notice } from '@/components/ui/notice';
import { LAB_ANCHOR, lessonPath } from '@/content/addresses';
import type { GalleryEntry, PlaygroundProgram } from '@/content/model';
import { BLANK_PROGRAMS } from './blank-programs';
import { Gallery } from './gallery';
import { EXTENSIONS, openFile, type OpenResult } from './open-file';
import { ProgramWorkbench } from './program-workbench';
import { useFileDrop } from './use-file-drop';
import { useOpenProgram } from './use-open-program';

interface ProgramPickerProps {
  readonly program: PlaygroundProgram | null;
  readonly gallery: readonly GalleryEntry[];
  readonly onOpen: (id: string) => void;
}

function ProgramPicker({ program, gallery, onOpen }: ProgramPickerProps): ReactElement {
  const groups = {
    'Your own code': BLANK_PROGRAMS,
    'C# examples': gallery.filter(({ language }) => language === 'csharp'),
    'TypeScript examples': gallery.filter(({ language }) => language === 'typescript'),
    ...(program?.lesson && { 'From a lesson': [program] }),
  };
  return (
    <select
      aria-label="Program"
      value={program?.id ?? ''}
      onChange={({ target }) => onOpen(target.value)}
      className="select w-64 min-w-0 max-sm:flex-1"
    >
      {!program && <option value="" hidden />}
      {Object.entries(groups).map(([label, programs]) => (
        <optgroup key={label} label={label}>
          {programs.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

export function Playground({ gallery }: { readonly gallery: readonly GalleryEntry[] }): ReactElement {
  const { program, failedId, open } = useOpenProgram();
  const [notice, setNotice] = useState<OpenResult | null>(null);
  const hovering = useFileDrop(receive);

  function choose(id: string): void {
    setNotice(null);
    open(id);
    scrollTo({ top: 0 });
  }

  async function receive(files: File[]): Promise<void> {
    const result = await openFile(files);
    setNotice(result);
    if (result.programId) open(result.programId);
  }

  function undoOpen(): void {
    notice?.undo?.();
    setNotice(null);
  }

  const notices = notice && (
    <Notice>
      <span className="wrap-anywhere">{notice.message}</span>
      {notice.undo && <TextButton onClick={undoOpen}>Bring back the code that it replaced</TextButton>}
    </Notice>
  );

  return (
    <div className="page-width pt-3">
      <div className="mb-4 flex flex-wrap items-center gap-x-5 gap-y-2 text-sm">
        <h1 className="font-serif text-4xl tracking-tight">Playground</h1>
        {program?.lesson && (
          <a
            className="link"
            href={siteUrl(lessonPath(program.lesson) + (program.isLab ? `#${LAB_ANCHOR}` : ''))}
          >
            Back to the lesson
          </a>
        )}
        <div className="flex gap-1.5 max-sm:w-full sm:ml-auto">
          <ProgramPicker program={program} gallery={gallery} onOpen={choose} />
          <FileButton icon={FolderOpen} accept={EXTENSIONS.join(',')} onChoose={receive}>
            Open a file
          </FileButton>
        </div>
      </div>
      {program ? (
        <ProgramWorkbench
          key={program.id}
          program={program}
          notices={notices}
          onNotice={(message) => setNotice({ message })}
        />
      ) : (
        <div className="card code-card workbench-placeholder">
          <noscript>The playground needs JavaScript.</noscript>
          {failedId !== null && (
            <>
              <p role="alert">
                “{failedId}” could not be loaded. Its address may be wrong, or you may be offline.
              </p>
              <Button onClick={() => open(failedId)}>Try again</Button>
            </>
          )}
          {notices}
        </div>
      )}
      <Gallery entries={gallery} openId={program?.id} onOpen={choose} />
      {hovering && (
        <p className="pointer-events-none fixed inset-3 z-50 grid place-items-center rounded-2xl border-2 border-dashed border-accent bg-paper/90 font-serif text-3xl">
          Drop a {EXTENSIONS.join(', ')} file to open it
        </p>
      )}
    </div>
  );
}

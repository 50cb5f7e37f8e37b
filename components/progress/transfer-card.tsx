'use client';

import { Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { StorageNotice } from '@/components/storage/storage-notice';
import { FileButton } from '@/components/ui/file-button';
import { plural } from '@/labs/core/plural';
import { ExportButton } from './export-button';
import { importProgress, MOST_IMPORT_MEGABYTES, type ImportSummary } from './progress-file';

function describe({ passes, answers, drafts, clashes, notice }: ImportSummary): string {
  return [
    `Added ${plural(passes, 'passed lab')}, ${plural(answers, 'answer')} and ${plural(drafts, 'draft')}.`,
    clashes > 0 &&
      `${plural(clashes, 'draft')} differed from yours. Both versions are kept, and you can swap them under the editor.`,
    notice,
  ]
    .filter(Boolean)
    .join(' ');
}

export function TransferCard(): ReactElement {
  const [report, setReport] = useState('');

  async function receive([file]: File[]): Promise<void> {
    const result = await importProgress(file);
    setReport('refused' in result ? `${file.name} was not imported. ${result.refused}` : describe(result));
  }

  return (
    <div className="card flex flex-1 basis-80 flex-col justify-between">
      <div className="p-5">
        <h3 className="font-serif text-2xl">Move your progress</h3>
        <p className="mt-1 mb-4 text-sm text-muted">
          Your drafts, answers and passed labs are saved in this browser only. Importing a file (up to{' '}
          {MOST_IMPORT_MEGABYTES} MB) adds to them and replaces nothing.
        </p>
        <div className="flex flex-wrap gap-2">
          <ExportButton />
          <FileButton icon={Upload} accept=".json,application/json" onChoose={receive}>
            Import progress
          </FileButton>
        </div>
        <p role="status" aria-label="Import" className="text-sm wrap-anywhere not-empty:mt-3">
          {report}
        </p>
      </div>
      <StorageNotice />
    </div>
  );
}

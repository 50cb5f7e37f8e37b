import { draftId, DRAFTS } from '@/components/storage/drafts';
import { keepDraftAside, mergeDraft } from '@/components/storage/other-drafts';
import { readRecord, writeRecord } from '@/components/storage/records';
import { decodeSource, MOST_SOURCE_BYTES, TOO_LARGE } from '@/labs/core/decode-source';
import { SOURCE_EXTENSIONS } from '@/labs/hosts/jobs';
import { blankProgramFor } from './blank-programs';

export const EXTENSIONS = Object.keys(SOURCE_EXTENSIONS);

export interface OpenResult {
  readonly message: string;
  /** The program that now holds the file; absent if the file was refused. */
  readonly programId?: string;
  /** Brings back the code that the file replaced, if there was any. */
  readonly undo?: () => void;
}

/** The earlier draft is kept as another version, so it outlasts this page. So are later edits, on an undo. */
function replaceDraft(id: string, text: string): OpenResult['undo'] {
  const earlier = readRecord(DRAFTS, id);
  if (earlier === text) return undefined;
  const takeBack = keepDraftAside(id);
  writeRecord(DRAFTS, id, text);
  if (earlier === null) return undefined;
  return () => {
    const latest = readRecord(DRAFTS, id);
    writeRecord(DRAFTS, id, earlier);
    takeBack();
    if (latest !== null && latest !== text) mergeDraft(id, latest);
  };
}

/** Puts a file in the place for the reader's own code in its language. */
export async function openFile(files: readonly File[]): Promise<OpenResult> {
  if (files.length !== 1) return { message: 'Open one file at a time: it must hold the whole program.' };
  const [file] = files;
  const refuse = (reason: string): OpenResult => ({ message: `${file.name} was not opened. ${reason}` });
  const program = blankProgramFor(file.name);
  if (!program) return refuse(`Its name must end in one of ${EXTENSIONS.join(', ')}.`);
  if (file.size > MOST_SOURCE_BYTES) return refuse(TOO_LARGE);

  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return refuse('It could not be read.');
  const decoded = decodeSource(new Uint8Array(bytes));
  if (!decoded.ok) return refuse(decoded.reason);

  const undo = replaceDraft(draftId(program.id, program.job.files[0].name), decoded.text);
  return { message: `Opened ${file.name}. ${decoded.notice ?? ''}`, programId: program.id, undo };
}

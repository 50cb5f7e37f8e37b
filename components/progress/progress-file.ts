import { SAVED_SETTINGS } from '@/components/playground/saved-settings';
import { DRAFTS } from '@/components/storage/drafts';
import { mergeDraft, OTHER_DRAFTS } from '@/components/storage/other-drafts';
import { listRecords, readRecord, writeRecord, type RecordKind } from '@/components/storage/records';
import { decodeText } from '@/labs/core/decode-source';
import { ANSWERS, PASSES, PLACES } from './progress';

const FORMAT = 'awaitable-progress';
const VERSION = 1;

/** Room for all that a browser will store, even saved again as UTF-16. */
export const MOST_IMPORT_MEGABYTES = 20;

const KINDS: readonly RecordKind<unknown>[] = [PASSES, ANSWERS, DRAFTS, OTHER_DRAFTS, PLACES, SAVED_SETTINGS];

/** Values by id, by the name of their kind. */
type Records = Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>>;

export interface ImportSummary {
  readonly passes: number;
  readonly answers: number;
  readonly drafts: number;
  /** Drafts that differed from those here, and were kept beside them. */
  readonly clashes: number;
  readonly notice: string | null;
}

interface Refusal {
  readonly refused: string;
}

export function exportProgress(): string {
  const records = Object.fromEntries(KINDS.map((kind) => [kind.name, Object.fromEntries(listRecords(kind))]));
  const file = { format: FORMAT, version: VERSION, exportedAt: new Date().toISOString(), records };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function findDamage(records: Record<string, unknown>): string | null {
  for (const [name, entries] of Object.entries(records)) {
    const kind = KINDS.find((known) => known.name === name);
    if (!kind) return `It holds records of an unknown kind, “${name}”.`;
    if (!isObject(entries)) return `Its “${name}” records are damaged.`;
    const damaged = Object.keys(entries).find((id) => !kind.accepts(entries[id]));
    if (damaged !== undefined) return `Its “${name}” record for “${damaged}” is damaged.`;
  }
  return null;
}

function parse(text: string): { readonly records: Records } | Refusal {
  const foreign = { refused: 'It is not a progress file. Choose one made by Export progress.' };
  if (text.trim() === '') return { refused: 'It is empty.' };
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return text.includes(FORMAT) ? { refused: 'It is damaged or cut short. Export it again.' } : foreign;
  }
  if (!isObject(file) || file.format !== FORMAT) return foreign;
  if (typeof file.version === 'number' && file.version > VERSION) {
    return {
      refused: `It is in version ${file.version} of the format, and needs a newer release of this site.`,
    };
  }
  if (file.version !== VERSION || !isObject(file.records)) {
    return { refused: 'Its version or its records are missing.' };
  }
  const damage = findDamage(file.records);
  return damage ? { refused: damage } : { records: file.records as Records };
}

function entriesOf<T>(records: Records, kind: RecordKind<T>): [string, T][] {
  return Object.entries(records[kind.name] ?? {}) as [string, T][];
}

/** Returns how many were new. What is already here wins. */
function addMissing<T>(records: Records, kind: RecordKind<T>): number {
  const missing = entriesOf(records, kind).filter(([id]) => readRecord(kind, id) === null);
  for (const [id, value] of missing) writeRecord(kind, id, value);
  return missing.length;
}

function merge(records: Records): Omit<ImportSummary, 'notice'> {
  addMissing(records, PLACES);
  addMissing(records, SAVED_SETTINGS);
  const drafts = [
    ...entriesOf(records, DRAFTS).map(([id, text]) => mergeDraft(id, text)),
    ...entriesOf(records, OTHER_DRAFTS).flatMap(([id, texts]) => texts.map((text) => mergeDraft(id, text))),
  ];
  return {
    passes: addMissing(records, PASSES),
    answers: addMissing(records, ANSWERS),
    drafts: drafts.filter((outcome) => outcome === 'added').length,
    clashes: drafts.filter((outcome) => outcome === 'beside').length,
  };
}

/** Checks the whole file before it saves any of it, so a refused file changes nothing. */
export async function importProgress(file: Blob): Promise<ImportSummary | Refusal> {
  if (file.size > MOST_IMPORT_MEGABYTES * 1_000_000) {
    return { refused: `It is larger than ${MOST_IMPORT_MEGABYTES} MB.` };
  }
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return { refused: 'It could not be read.' };
  const decoded = decodeText(new Uint8Array(bytes));
  if (!decoded.ok) return { refused: decoded.reason };
  const parsed = parse(decoded.text);
  return 'refused' in parsed ? parsed : { ...merge(parsed.records), notice: decoded.notice };
}

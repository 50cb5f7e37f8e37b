/** The version of every stored record. A record of any other is set aside, never overwritten. */
export const STORAGE_VERSION = 1;

const PREFIX = 'awaitable:';
const SET_ASIDE_PREFIX = 'awaitable-unreadable:';

export type StorageProblem = 'unavailable' | 'unreadable';

/** One family of records, such as drafts. Each record has a key of its own, so tabs never undo each other's saves. */
export interface RecordKind<T> {
  readonly name: string;
  readonly accepts: (value: unknown) => value is T;
}

/** What this tab knows, which is all that there is when the browser refuses storage. */
const known = new Map<string, unknown>();
const listeners = new Set<() => void>();
/** Keys whose stored text is the only copy of something, and so must not be written. */
const untouchable = new Set<string>();
let problem: StorageProblem | null = null;

function notify(): void {
  for (const listener of listeners) listener();
}

function raise(raised: StorageProblem): void {
  // That work is not being saved matters more than anything else there is to say.
  if (problem !== 'unavailable') problem = raised;
  // Reads happen while rendering, when listeners may not be called.
  queueMicrotask(notify);
}

function unwrap(stored: string): { readonly version?: unknown; readonly value?: unknown } {
  try {
    return JSON.parse(stored) ?? {};
  } catch {
    return {};
  }
}

function load<T>(kind: RecordKind<T>, key: string, purpose: 'read' | 'replace'): T | null {
  try {
    const stored = localStorage.getItem(key);
    if (stored === null) return null;
    const { version, value } = unwrap(stored);
    if (version === STORAGE_VERSION && kind.accepts(value)) return value;
    // A newer release may be using it in another tab, so merely reading it must not move it.
    if (purpose === 'replace' || !(Number(version) > STORAGE_VERSION)) {
      untouchable.add(key);
      localStorage.setItem(`${SET_ASIDE_PREFIX}${Date.now()}:${key}`, stored);
      localStorage.removeItem(key);
      untouchable.delete(key);
    }
    raise('unreadable');
  } catch {
    raise('unavailable');
  }
  return null;
}

function keyOf<T>(kind: RecordKind<T>, id: string): string {
  return `${PREFIX}${kind.name}:${id}`;
}

export function readRecord<T>(kind: RecordKind<T>, id: string): T | null {
  const key = keyOf(kind, id);
  if (!known.has(key)) known.set(key, load(kind, key, 'read'));
  return known.get(key) as T | null;
}

function storedKeys(): string[] {
  try {
    return Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
  } catch {
    return [];
  }
}

/** Every record of a kind by its id, including those that could not be saved and live only in this tab. */
export function listRecords<T>(kind: RecordKind<T>): Map<string, T> {
  const prefix = keyOf(kind, '');
  const records = new Map<string, T>();
  for (const key of [...storedKeys(), ...known.keys()].filter((key) => key.startsWith(prefix))) {
    const id = key.slice(prefix.length);
    const value = readRecord(kind, id);
    if (value !== null) records.set(id, value);
  }
  return records;
}

function store(key: string, value: unknown): boolean {
  if (untouchable.has(key)) return false;
  try {
    if (value === null) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: STORAGE_VERSION, savedAt: Date.now(), value }));
    return true;
  } catch {
    return false;
  }
}

/** Saves at once, and returns false if the value lives only in this tab. Null deletes the record. */
export function writeRecord<T>(kind: RecordKind<T>, id: string, value: T | null): boolean {
  const key = keyOf(kind, id);
  if (!untouchable.has(key)) load(kind, key, 'replace');
  known.set(key, value);
  const saved = store(key, value);
  if (!saved) raise('unavailable');
  notify();
  return saved;
}

/** Leaves a record in storage as it is now. Later writes from this tab go only to memory. */
export function protectRecord<T>(kind: RecordKind<T>, id: string): void {
  untouchable.add(keyOf(kind, id));
}

export function storageProblem(): StorageProblem | null {
  return problem;
}

function forget({ key }: StorageEvent): void {
  if (key === null) known.clear();
  else known.delete(key);
  notify();
}

/** A page that comes back from the browser's history cache has missed other pages' saves. */
function catchUp({ persisted }: PageTransitionEvent): void {
  if (!persisted || problem === 'unavailable') return;
  known.clear();
  notify();
}

/** Calls the listener after any change, made in this tab or another. */
export function subscribeToRecords(listener: () => void): () => void {
  addEventListener('storage', forget);
  addEventListener('pageshow', catchUp);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

import { useEffect, useState, useSyncExternalStore } from 'react';
import { fetchData } from '@/components/release/fetch-data';
import { siteUrl } from '@/components/site/urls';
import { readRecord, writeRecord, type RecordKind } from '@/components/storage/records';
import { playgroundPath, programDataPath } from '@/content/addresses';
import type { PlaygroundProgram } from '@/content/model';
import { BLANK_PROGRAMS } from './blank-programs';

const LAST_OPENED: RecordKind<string> = {
  name: 'last-opened',
  accepts: (value) => typeof value === 'string',
};

interface Loaded {
  readonly id: string;
  /** Null when it could not be had. */
  readonly program: PlaygroundProgram | null;
}

function subscribeToAddress(listener: () => void): () => void {
  addEventListener('popstate', listener);
  return () => removeEventListener('popstate', listener);
}

export interface OpenProgram {
  /** Null while it loads, and when it cannot be had. */
  readonly program: PlaygroundProgram | null;
  readonly failedId: string | null;
  readonly open: (id: string) => void;
}

/** The program named by `?open=`, or else the one last used, or else the blank C# one. */
export function useOpenProgram(): OpenProgram {
  const [loaded, setLoaded] = useState<Loaded | null>(null);
  const [opened, setOpened] = useState(0);
  const id = useSyncExternalStore(
    subscribeToAddress,
    () =>
      new URLSearchParams(location.search).get('open') ??
      readRecord(LAST_OPENED, 'playground') ??
      BLANK_PROGRAMS[0].id,
    () => null,
  );
  const blank = BLANK_PROGRAMS.find((program) => program.id === id);
  const current = loaded?.id === id ? loaded : null;
  const program = blank ?? current?.program ?? null;

  useEffect(() => {
    if (id === null || blank) return;
    let wanted = true;
    void fetchData<PlaygroundProgram>(programDataPath(id)).then(
      (fetched) => wanted && setLoaded({ id, program: fetched }),
    );
    return () => {
      wanted = false;
    };
  }, [id, blank, opened]);

  useEffect(() => {
    if (!program) return;
    // Named in the address, it stays put whatever another tab opens.
    history.replaceState(history.state, '', siteUrl(playgroundPath(program.id)) + location.hash);
    writeRecord(LAST_OPENED, 'playground', program.id);
  }, [program]);

  return {
    program,
    failedId: current && !program ? id : null,
    open(next) {
      if (next !== id) history.pushState(history.state, '', siteUrl(playgroundPath(next)));
      setOpened(opened + 1);
    },
  };
}

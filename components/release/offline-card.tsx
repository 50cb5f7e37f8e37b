'use client';

import { CloudDownload, Trash2 } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { Meter } from '@/components/ui/meter';
import { downloadOfflineCopy, offlineState, removeOfflineCopy, type OfflineState } from './offline-copy';

const MESSAGES: Readonly<Record<Exclude<OfflineState, 'unsupported'>, string>> = {
  absent: '',
  downloading: 'Downloading the course…',
  ready: 'The whole course is available offline.',
  failed: 'The download did not finish. Check your connection and free space, then try again.',
};

export function OfflineCard(): ReactElement | null {
  const [state, setState] = useState<OfflineState>('unsupported');
  const [share, setShare] = useState(0);

  useEffect(() => void offlineState().then(setState), []);
  useEffect(() => {
    if (state === 'downloading') void downloadOfflineCopy(setShare).then(setState);
  }, [state]);

  if (state === 'unsupported') return null;
  const ready = state === 'ready';
  return (
    <div className="card flex-1 basis-80 p-5">
      <h3 className="font-serif text-2xl">Learn without a network</h3>
      <p className="mt-1 mb-4 text-sm text-muted">
        Keep every lesson and lab, the playground and search in this browser. The copy updates itself when you
        are online.
      </p>
      <div className="flex items-center gap-3">
        <Button
          icon={ready ? Trash2 : CloudDownload}
          aria-disabled={state === 'downloading'}
          onClick={ready ? removeOfflineCopy : () => setState('downloading')}
        >
          {ready ? 'Remove the offline copy' : 'Make available offline'}
        </Button>
        {state === 'downloading' && <Meter label="Downloaded" share={share} />}
      </div>
      <p role="status" aria-label="Offline copy" className="text-sm not-empty:mt-3">
        {MESSAGES[state]}
      </p>
    </div>
  );
}

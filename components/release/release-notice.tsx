'use client';

import { RefreshCw, X } from 'lucide-react';
import { useState, useSyncExternalStore, type ReactElement } from 'react';
import { useStorageProblem } from '@/components/storage/storage-notice';
import { Button, IconButton } from '@/components/ui/button';
import { releaseState, reloadIntoNewRelease, subscribeToRelease, type ReleaseState } from './release';

const MESSAGES = {
  waiting: 'A new release of the course is ready.',
  replaced: 'The site has been updated, and this tab needs a reload to go on.',
} as const;

export function ReleaseNotice(): ReactElement | null {
  const state = useSyncExternalStore<ReleaseState>(subscribeToRelease, releaseState, () => 'current');
  const [dismissed, setDismissed] = useState<ReleaseState>('current');
  const unsaved = useStorageProblem() === 'unavailable';
  if (state === 'current' || state === dismissed) return null;
  return (
    <div
      role="alert"
      className="fixed inset-x-3 bottom-3 z-50 mx-auto flex w-fit items-center gap-2 rounded-xl border border-line-strong bg-surface py-2 pr-2 pl-4 text-sm shadow-xl print:hidden"
    >
      <p className="mr-2">
        {MESSAGES[state]}{' '}
        {unsaved ? 'This browser could not save your code, so copy it first.' : 'Your work is saved.'}
      </p>
      <Button variant="primary" icon={RefreshCw} onClick={reloadIntoNewRelease}>
        Reload
      </Button>
      <IconButton icon={X} label="Not now" onClick={() => setDismissed(state)} />
    </div>
  );
}

'use client';

import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, type ButtonVariant } from '@/components/ui/button';
import { saveFile } from '@/components/ui/save-file';
import { useHydrated } from '@/components/ui/use-hydrated';
import { exportProgress } from './progress-file';

export function ExportButton({ variant }: { readonly variant?: ButtonVariant }): ReactElement {
  return (
    <Button
      variant={variant}
      icon={Download}
      disabled={!useHydrated()}
      onClick={() => saveFile('awaitable-progress.json', exportProgress(), 'application/json')}
    >
      Export progress
    </Button>
  );
}

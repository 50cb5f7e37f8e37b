import type { LucideIcon } from 'lucide-react';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { Button } from './button';
import { useHydrated } from './use-hydrated';

interface FileButtonProps {
  readonly icon: LucideIcon;
  readonly accept: string;
  readonly onChoose: (files: File[]) => void;
  readonly children: ReactNode;
}

export function FileButton({ icon, accept, onChoose, children }: FileButtonProps): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={icon} disabled={!useHydrated()} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        onChange={({ target }) => {
          if (target.files?.length) onChoose([...target.files]);
          // Or choosing the same file again would not count as a change.
          target.value = '';
        }}
      />
    </>
  );
}

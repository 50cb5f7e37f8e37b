import { Check, Copy } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import { isLoopback } from '@/labs/hosts/room';

/** Plain HTTP has no clipboard API, but the older command copies a selection there. */
async function copy(field: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    field.focus();
    field.select();
    return document.execCommand('copy');
  }
}

interface LinkBoxProps {
  readonly label: string;
  readonly url: string;
  readonly autoFocus?: boolean;
}

/** A link that can be read, selected and copied. */
export function LinkBox({ label, url, autoFocus }: LinkBoxProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ readonly url: string; readonly copied: boolean } | null>(null);
  const copied = attempt?.url === url ? attempt.copied : null;

  async function copyLink(): Promise<void> {
    if (field.current) setAttempt({ url, copied: await copy(field.current) });
  }

  return (
    <div className="space-y-2 text-sm">
      <div className="flex gap-1.5">
        <input
          ref={field}
          readOnly
          aria-label={label}
          value={url}
          onFocus={({ target }) => target.select()}
          className="text-field flex-1 font-mono text-xs"
        />
        <Button variant="primary" icon={copied ? Check : Copy} autoFocus={autoFocus} onClick={copyLink}>
          Copy link
        </Button>
      </div>
      <p aria-live="polite" className="font-medium empty:sr-only">
        {copied !== null &&
          (copied ? 'Copied.' : 'This browser would not copy it. The link is selected, so copy it yourself.')}
      </p>
      {isLoopback(new URL(url).hostname) && (
        <p className="text-muted">
          This address works only on this computer. To serve a room, start with{' '}
          <code className="text-xs whitespace-nowrap">serve --host 0.0.0.0</code>.
        </p>
      )}
    </div>
  );
}

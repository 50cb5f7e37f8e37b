import { Presentation } from 'lucide-react';
import { createContext, use, useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { retryable } from '@/components/ui/retryable';
import type { Session } from '@/components/workbench/use-session';

const Presenter = retryable('Presenter mode', async () => (await import('./presenter')).Presenter);

/** Starts presenter mode. It is null while that is on. */
const Present = createContext<(() => void) | null>(null);

export function PresentButton(): ReactElement | null {
  const present = use(Present);
  return (
    present && (
      <Button data-present variant="quiet" className="max-sm:hidden!" icon={Presentation} onClick={present}>
        Present
      </Button>
    )
  );
}

interface StageProps {
  readonly session: Session;
  readonly children: (large: boolean) => ReactNode;
}

/** Shows a workbench in the page, or on the whole screen. */
export function Stage({ session, children }: StageProps): ReactElement {
  const place = useRef<HTMLDivElement>(null);
  /** While presenting, the room that the workbench took, so that the page behind does not move. */
  const [heldHeight, setHeldHeight] = useState<number | null>(null);
  const presenting = heldHeight !== null;

  useEffect(() => {
    const element = place.current;
    if (presenting) return () => element?.querySelector<HTMLElement>('[data-present]')?.focus();
  }, [presenting]);

  async function present(): Promise<void> {
    try {
      await document.documentElement.requestFullscreen();
    } catch {
      // Where the browser has no full screen or refuses it, the presenter fills the window.
    }
    setHeldHeight(place.current?.offsetHeight ?? 0);
  }

  return (
    <div ref={place} style={{ minHeight: heldHeight ?? undefined }}>
      {presenting ? (
        <Presenter session={session} onClose={() => setHeldHeight(null)}>
          {children(true)}
        </Presenter>
      ) : (
        <Present value={() => void present()}>{children(false)}</Present>
      )}
    </div>
  );
}

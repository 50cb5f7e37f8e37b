import { MessageCircleQuestion, NotebookText, X } from 'lucide-react';
import {
  use,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ThemeToggle } from '@/components/site/theme-toggle';
import { tellStory } from '@/components/timeline/model/story';
import { destination } from '@/components/timeline/use-playback';
import { Button } from '@/components/ui/button';
import type { Session } from '@/components/workbench/use-session';
import { MaterialContext } from './material';
import { NotesCard } from './notes-card';
import { Questions } from './questions';
import { useClicker } from './use-clicker';

function useTimelineClicker({ replay, setStep }: Session, enabled: boolean): void {
  const trace = replay?.run.trace;
  const story = useMemo(() => trace && tellStory(trace), [trace]);
  useClicker(enabled, (move) => {
    if (!story || !replay) return;
    const step = destination(move, story, replay.step);
    // A run opens at its end and a clicker has no Home key, so going on from the end starts over.
    setStep(move === 'nextBeat' && step === replay.step ? 0 : step);
  });
}

interface PresenterProps {
  readonly session: Session;
  readonly onClose: () => void;
  /** The workbench. */
  readonly children: ReactNode;
}

export function Presenter({ session, onClose, children }: PresenterProps): ReactElement {
  const material = use(MaterialContext);
  const dialog = useRef<HTMLDialogElement>(null);
  const [asking, setAsking] = useState(false);
  const [notesShown, setNotesShown] = useState(false);
  // The editor cannot scroll to the current line while the dialog is still closed.
  const [opened, setOpened] = useState(false);
  useTimelineClicker(session, !asking);

  const open = useCallback((element: HTMLDialogElement | null): void => {
    dialog.current = element;
    element?.showModal();
    setOpened(element !== null);
  }, []);

  useEffect(() => {
    const element = dialog.current;
    // In full screen the browser keeps Escape for itself.
    const followScreen = (): void => void (document.fullscreenElement ?? element?.close());
    document.addEventListener('fullscreenchange', followScreen);
    return () => document.removeEventListener('fullscreenchange', followScreen);
  }, []);

  async function close(): Promise<void> {
    if (document.fullscreenElement) await document.exitFullscreen();
    onClose();
  }

  return (
    <dialog
      ref={open}
      aria-label="Presenter mode"
      className="presenter"
      onClose={({ target }) => target === dialog.current && void close()}
    >
      <div className="presenter-large flex flex-wrap items-center gap-x-1 border-b py-1 pr-1.5 pl-3">
        <h2 className="min-w-0 flex-1 basis-40 truncate font-serif text-xl">
          {material?.title ?? 'Playground'}
        </h2>
        <p className="mr-3 text-xs text-muted max-xl:hidden">Page Down and Page Up step</p>
        {material && (
          <>
            <Button
              variant="quiet"
              icon={MessageCircleQuestion}
              aria-pressed={asking}
              onClick={() => setAsking(!asking)}
            >
              Questions
            </Button>
            <Button
              variant="quiet"
              icon={NotebookText}
              aria-expanded={notesShown}
              onClick={() => setNotesShown(!notesShown)}
            >
              Notes
            </Button>
          </>
        )}
        <ThemeToggle />
        <Button variant="quiet" icon={X} onClick={() => dialog.current?.close()}>
          Exit
        </Button>
      </div>
      <div className="relative flex min-h-0 flex-1 flex-col">
        {material && notesShown && <NotesCard notes={material.notes} />}
        <div hidden={asking} className="min-h-0 flex-1 overflow-y-auto">
          {opened && children}
        </div>
        {material && <Questions material={material} shown={asking} />}
      </div>
    </dialog>
  );
}

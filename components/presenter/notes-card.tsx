import { AppWindow, Eye } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { NotesList } from '@/components/lesson/facilitator-notes';
import { Button } from '@/components/ui/button';
import { NOTES_ANCHOR } from '@/content/addresses';
import type { Material } from './material';

/** The window has a name, so that the next lesson's notes arrive wherever the facilitator has put it. */
function openNotesWindow(): void {
  window.open(`${location.pathname}#${NOTES_ANCHOR}`, 'awaitable-notes', 'popup,width=560,height=720');
}

/** The notes give away the wrong turns, and the room sees this screen. So they ask where to be shown. */
export function NotesCard({ notes }: Pick<Material, 'notes'>): ReactElement {
  const [projected, setProjected] = useState(false);
  return (
    <section
      aria-label="Facilitator notes"
      tabIndex={0}
      className="card absolute top-2 right-2 z-30 max-h-[calc(100%-1rem)] w-md max-w-[calc(100%-1rem)] space-y-4 overflow-y-auto p-4 text-base shadow-xl"
    >
      <p>The room can see this screen. A window of their own keeps the notes on your laptop.</p>
      <div className="flex flex-wrap gap-1.5">
        <Button variant="primary" icon={AppWindow} onClick={openNotesWindow}>
          Open in a window
        </Button>
        <Button icon={Eye} aria-expanded={projected} onClick={() => setProjected(!projected)}>
          Show them here
        </Button>
      </div>
      {projected && <NotesList notes={notes} />}
    </section>
  );
}

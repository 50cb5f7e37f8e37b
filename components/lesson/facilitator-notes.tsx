import type { ReactElement } from 'react';
import { TickedText } from '@/components/ui/ticked-text';
import { NOTES_ANCHOR } from '@/content/addresses';
import type { LessonSummary } from '@/content/model';

interface NotesProps {
  readonly notes: LessonSummary['facilitator'];
}

export function NotesList({ notes }: NotesProps): ReactElement {
  const groups = { Timing: [notes.timing], 'What to ask': notes.ask, 'Usual wrong turns': notes.wrongTurns };
  return (
    <dl className="space-y-4">
      {Object.entries(groups).map(([title, items]) => (
        <div key={title} className="space-y-1">
          <dt className="eyebrow">{title}</dt>
          {items.map((item) => (
            <dd key={item}>
              <TickedText text={item} />
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}

export function FacilitatorNotes({ notes }: NotesProps): ReactElement {
  return (
    <details className="font-sans text-sm">
      <summary className="w-fit cursor-pointer rounded py-1 text-muted hover:text-ink">
        Notes for teaching this lesson
      </summary>
      {/* A link to something inside a closed details element opens it. */}
      <div id={NOTES_ANCHOR} className="mt-2 scroll-mt-12 border-l-2 pl-4">
        <NotesList notes={notes} />
      </div>
    </details>
  );
}

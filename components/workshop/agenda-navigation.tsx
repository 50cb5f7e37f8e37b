'use client';

import type { ReactElement, ReactNode } from 'react';
import { lessonNeighbour, NeighbourLinks } from '@/components/lesson/neighbour-links';
import { withFragment } from '@/components/share/fragment';
import { siteUrl } from '@/components/site/urls';
import { useRecord } from '@/components/storage/use-record';
import { WORKSHOP_PATH } from '@/content/addresses';
import { CURRENT, JOINED, type JoinedAgenda } from './saved-agendas';

interface Place {
  readonly agenda: JoinedAgenda;
  readonly index: number;
  readonly agendaPath: string;
}

/** Where a lesson comes in the agenda that the reader follows; null if it is in none. */
function usePlace(slug: string): Place | null {
  const agenda = useRecord(JOINED, CURRENT);
  const index = agenda?.lessons.findIndex((lesson) => lesson.slug === slug) ?? -1;
  return agenda && index >= 0
    ? { agenda, index, agendaPath: withFragment(WORKSHOP_PATH, 'agenda', agenda.packed) }
    : null;
}

/** It sits in the space above the lesson's header, so that the page does not move when it appears. */
export function AgendaLink({ slug }: { readonly slug: string }): ReactElement | null {
  const place = usePlace(slug);
  if (!place) return null;
  const { agenda, index, agendaPath } = place;
  return (
    <nav
      aria-label="Workshop"
      className="absolute bottom-full mb-1 max-w-full font-sans text-sm sm:mb-3 print:hidden"
    >
      <a
        href={siteUrl(agendaPath)}
        className="flex gap-2 rounded-full bg-accent-soft px-3 py-1 whitespace-nowrap text-accent hover:underline"
      >
        <span className="truncate font-semibold">{agenda.title}</span> {index + 1} of {agenda.lessons.length}{' '}
        on the agenda
      </a>
    </nav>
  );
}

/** Previous and next by the agenda, or else `children`: those of the course. */
export function AgendaNeighbours({
  slug,
  children,
}: {
  readonly slug: string;
  readonly children: ReactNode;
}): ReactNode {
  const place = usePlace(slug);
  if (!place) return children;
  const { agenda, index, agendaPath } = place;
  return (
    <NeighbourLinks
      previous={
        lessonNeighbour('Previous on the agenda', agenda.lessons[index - 1]) ?? {
          label: 'Agenda',
          title: agenda.title,
          path: agendaPath,
        }
      }
      next={
        lessonNeighbour('Next on the agenda', agenda.lessons[index + 1]) ?? {
          label: 'End of the agenda',
          title: 'Take your progress with you',
          path: agendaPath,
        }
      }
    />
  );
}

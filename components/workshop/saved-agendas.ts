import type { RecordKind } from '@/components/storage/records';
import type { Agenda } from './agenda';

/** The id of the one record of each kind. */
export const CURRENT = 'current';

/** The agenda whose link was opened last, with all that a lesson's page needs in order to follow it. */
export interface JoinedAgenda {
  readonly title: string;
  /** The link's packed text. */
  readonly packed: string;
  readonly lessons: readonly { readonly slug: string; readonly title: string }[];
}

type Unchecked<T> = Partial<Record<keyof T, unknown>>;

const isText = (value: unknown): boolean => typeof value === 'string';

export const JOINED: RecordKind<JoinedAgenda> = {
  name: 'agenda',
  accepts(value): value is JoinedAgenda {
    const { title, packed, lessons }: Unchecked<JoinedAgenda> = value ?? {};
    return (
      isText(title) &&
      isText(packed) &&
      Array.isArray(lessons) &&
      lessons.every((lesson) => isText(lesson?.slug) && isText(lesson?.title))
    );
  },
};

/** The agenda that a facilitator is putting together. */
export const PLANNED: RecordKind<Agenda> = {
  name: 'plan',
  accepts(value): value is Agenda {
    const { title, lessons }: Unchecked<Agenda> = value ?? {};
    return isText(title) && Array.isArray(lessons) && lessons.every(isText);
  },
};

'use client';

import { useMemo, type ReactElement } from 'react';
import { useFragment } from '@/components/share/fragment';
import { StorageNotice } from '@/components/storage/storage-notice';
import { Banner } from '@/components/ui/banner';
import { unpackAgenda, type Offering } from './agenda';
import { AgendaView } from './agenda-view';
import { Planner } from './planner';

/** The planner for a facilitator or, when the address holds an agenda, that agenda. */
export function WorkshopPage({ offerings }: { readonly offerings: readonly Offering[] }): ReactElement {
  const packed = useFragment('agenda');
  const opened = useMemo(() => (packed === null ? null : unpackAgenda(packed)), [packed]);
  return (
    <div className="page-width pt-6 sm:pt-10">
      {opened?.ok === false && <Banner tone="warn">{opened.reason}</Banner>}
      {packed && opened?.ok ? (
        <AgendaView agenda={opened.value} packed={packed} offerings={offerings} />
      ) : (
        <Planner offerings={offerings} />
      )}
      <StorageNotice />
    </div>
  );
}

import type { ReactElement } from 'react';
import { TextButton } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { plural } from '@/labs/core/plural';
import { draftId } from './drafts';
import { OTHER_DRAFTS, setOtherDrafts, swapDraft } from './other-drafts';
import { useRecord } from './use-record';

interface OtherDraftsNoticeProps {
  readonly programId: string;
  readonly file: string;
}

export function OtherDraftsNotice({ programId, file }: OtherDraftsNoticeProps): ReactElement | null {
  const id = draftId(programId, file);
  const others = useRecord(OTHER_DRAFTS, id);
  if (!others) return null;
  const versions = plural(others.length, 'other version');
  return (
    <Notice>
      <span>
        An import, a link or a file left you with {versions} of {file}.
      </span>
      <TextButton onClick={() => swapDraft(id)}>Swap versions</TextButton>
      <TextButton onClick={() => confirm(`Delete ${versions} of ${file}?`) && setOtherDrafts(id, [])}>
        Keep only the one in the editor
      </TextButton>
    </Notice>
  );
}

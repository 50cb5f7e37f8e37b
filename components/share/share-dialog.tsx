import { useMemo, type ReactElement } from 'react';
import { siteUrl } from '@/components/site/urls';
import { Modal } from '@/components/ui/modal';
import { isPaused } from '@/components/workbench/result';
import { sameText, type Session } from '@/components/workbench/use-session';
import type { Job } from '@/labs/hosts/protocol';
import { withFragment } from './fragment';
import { LinkBox } from './link-box';
import { MOST_QR_CHARACTERS, QrCode } from './qr-code';
import type { ShareProps } from './share-button';
import { packProgram, type Moment } from './shared-program';
import { usePublicOrigin } from './use-public-origin';

/** Some chat and mail programs cut a longer link. */
const SAFE_LINK_CHARACTERS = 4_000;

/** The moment on the timeline, or the reason why the link can hold none. */
function momentOf({ replay, verdict }: Session, job: Job): Moment | string {
  if (!replay) return 'Run it first to share a moment of the timeline as well.';
  if (!sameText(replay.job, job))
    return 'The code has changed since the run on the timeline, so that is left out.';
  if (isPaused(verdict?.result)) return 'Finish your schedule to share it as well.';
  return { schedule: replay.run.schedule, step: replay.step };
}

export function ShareDialog({
  job,
  home,
  session,
  onClose,
}: ShareProps & { readonly onClose: () => void }): ReactElement {
  const origin = usePublicOrigin();
  const moment = useMemo(() => momentOf(session, job), [session, job]);
  const packed = useMemo(
    () => packProgram(job, home.original, typeof moment === 'string' ? null : moment),
    [job, home, moment],
  );
  const url = origin && packed.ok && origin + withFragment(siteUrl(home.path), 'share', packed.value);

  return (
    <Modal title={typeof moment === 'string' ? 'Share this code' : 'Share this moment'} onClose={onClose}>
      {!packed.ok && <p role="alert">{packed.reason} Send the code as a file instead.</p>}
      {url && (
        <>
          <p>
            {typeof moment === 'string'
              ? `The link holds the code. ${moment}`
              : `The link holds the code, the schedule and step ${moment.step + 1} of the timeline. One press of Replay goes there.`}{' '}
            <span className="text-muted">Nothing is uploaded.</span>
          </p>
          <LinkBox label="Share link" url={url} autoFocus />
          {url.length <= MOST_QR_CHARACTERS && (
            <QrCode text={url} className="mx-auto w-full max-w-72 rounded-lg border" />
          )}
          {url.length > SAFE_LINK_CHARACTERS && (
            <p className="text-muted">
              It is {url.length.toLocaleString('en-US')} characters long, and some chat programs will cut it
              short.
            </p>
          )}
        </>
      )}
    </Modal>
  );
}

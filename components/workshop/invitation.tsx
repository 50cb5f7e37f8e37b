import { Maximize2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { withFragment } from '@/components/share/fragment';
import { LinkBox } from '@/components/share/link-box';
import { MOST_QR_CHARACTERS, QrCode } from '@/components/share/qr-code';
import { usePublicOrigin } from '@/components/share/use-public-origin';
import { siteUrl } from '@/components/site/urls';
import { Button } from '@/components/ui/button';
import { Modal } from '@/components/ui/modal';
import { WORKSHOP_PATH } from '@/content/addresses';

/** The one link to an agenda, as text and as a QR code. */
export function Invitation({
  title,
  packed,
}: {
  readonly title: string;
  readonly packed: string;
}): ReactElement | null {
  const origin = usePublicOrigin();
  const [enlarged, setEnlarged] = useState(false);
  if (!origin) return null;
  const url = origin + withFragment(siteUrl(WORKSHOP_PATH), 'agenda', packed);
  return (
    <div className="space-y-3">
      <LinkBox label="Workshop link" url={url} />
      {url.length <= MOST_QR_CHARACTERS && (
        <div className="grid justify-items-center gap-1">
          <QrCode text={url} className="w-56 rounded-lg border" />
          <Button variant="quiet" icon={Maximize2} onClick={() => setEnlarged(true)}>
            Show it to the room
          </Button>
        </div>
      )}
      {enlarged && (
        <Modal wide title={title} onClose={() => setEnlarged(false)}>
          <QrCode text={url} className="mx-auto w-full max-w-[calc(100dvh-10rem)] rounded-lg" />
        </Modal>
      )}
    </div>
  );
}

import { useEffect, useState } from 'react';
import { siteUrl } from '@/components/site/urls';
import { ROOM_HEADER } from '@/labs/hosts/room';

const PATIENCE_MILLISECONDS = 5_000;

async function findPublicOrigin(): Promise<string> {
  // A room is served over plain HTTP, so any other page is already at its public address.
  if (location.protocol !== 'http:') return location.origin;
  try {
    // No cache answers a HEAD request, so a laptop that has moved to another network is not misquoted.
    const { headers } = await fetch(siteUrl('/'), {
      method: 'HEAD',
      cache: 'no-store',
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
    });
    return headers.get(ROOM_HEADER) ?? location.origin;
  } catch {
    return location.origin;
  }
}

/** The origin to put in links for other people: the room's, if the server has one. Null until it is known. */
export function usePublicOrigin(): string | null {
  const [origin, setOrigin] = useState<string | null>(null);
  useEffect(() => void findPublicOrigin().then(setOrigin), []);
  return origin;
}

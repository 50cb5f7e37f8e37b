/** The response header in which `serve` tells its pages the origin by which the rest of the room reaches it. */
export const ROOM_HEADER = 'Awaitable-Room';

/** Whether a host name or address, with or without brackets, leads only to the machine that uses it. */
export function isLoopback(host: string): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

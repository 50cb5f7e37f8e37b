/** Sent by a page to tell a waiting service worker to take over. */
export const TAKE_OVER = 'take-over';

/** Carries the share of the files, from 0 to 1, that the service worker has downloaded. */
export const PROGRESS_CHANNEL = 'awaitable-offline';

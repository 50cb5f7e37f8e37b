import { clientsClaim } from 'workbox-core';
import { addPlugins, matchPrecache, precacheAndRoute, type PrecacheEntry } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';
import { PROGRESS_CHANNEL, TAKE_OVER } from './worker-messages';

/** Every file of one release, filled in by the build. The worker installs with all of them or not at all. */
declare const FILES: PrecacheEntry[];

/** The part of a service worker's scope that is used here; its own types cannot be loaded beside the DOM's. */
declare const self: {
  skipWaiting(): Promise<void>;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
};

let downloaded = 0;
const progress = new BroadcastChannel(PROGRESS_CHANNEL);
addPlugins([{ cacheDidUpdate: async () => progress.postMessage(++downloaded / FILES.length) }]);

precacheAndRoute(FILES, {
  ignoreURLParametersMatching: [/./],
  urlManipulation: ({ url }) => [new URL(`${url.pathname}/`, url)],
});

registerRoute(
  new NavigationRoute(({ request }) =>
    fetch(request).catch(async () => (await matchPrecache('404.html')) ?? Response.error()),
  ),
);

// A new release waits until a reader asks for it, or until the old one's last tab has closed.
self.addEventListener('message', ({ data }) => data === TAKE_OVER && self.skipWaiting());
clientsClaim();

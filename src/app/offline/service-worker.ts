// Serves one release, whole, from the cache. The next waits until a page asks it to take over.
import { precacheAndRoute } from 'workbox-precaching';
import { PRECACHE_LIST } from '../../campaign/offline-files.ts';

interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript cannot have a worker's types and a page's in one project. */
declare const self: {
  readonly PRECACHE: Parameters<typeof precacheAndRoute>[0];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  addEventListener(type: 'activate' | 'message', listener: (event: LastingEvent) => void): void;
  importScripts(url: string): void;
  skipWaiting(): Promise<void>;
};

/** Another tab may be in the middle of a level, and would be given this release's files. */
async function takeOverIfAlone(): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const ours = pages.filter(
    ({ url }) => url.startsWith('http') && new URL('.', url).href === self.registration.scope,
  );
  if (ours.length <= 1) await self.skipWaiting();
}

self.importScripts(PRECACHE_LIST);
precacheAndRoute(self.PRECACHE, { ignoreURLParametersMatching: [/./], cleanURLs: false });
// So that even the first visit can lose its network.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(takeOverIfAlone()));

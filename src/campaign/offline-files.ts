// What makes a game, ours or an exported one, installable and playable with no network.
import { Hasher } from '../level/hasher.ts';

export const SERVICE_WORKER = 'service-worker.js';
/** The script from which the worker learns a release's files. A change in it starts an update. */
export const PRECACHE_LIST = 'precache.js';
export const WEB_MANIFEST = 'manifest.webmanifest';
export const ICON_SIZES = [192, 512];

export const iconPath = (size: number): string => `icons/icon-${size}.png`;

/** The page's `theme-color`. */
const INK = '#2b2140';

type GameFile = readonly [path: string, bytes: Uint8Array];

const webManifest = (name: string): string =>
  JSON.stringify({
    name,
    start_url: './',
    display: 'fullscreen',
    background_color: INK,
    theme_color: INK,
    icons: ICON_SIZES.map((size) => ({
      src: iconPath(size),
      sizes: `${size}x${size}`,
      type: 'image/png',
      purpose: 'any maskable',
    })),
  });

function precacheList(files: readonly GameFile[]): string {
  const entries = files.map(([path, bytes]) => ({
    url: path,
    revision: bytes.reduce((hasher, byte) => hasher.word(byte), new Hasher()).toString(),
  }));
  return `self.PRECACHE = ${JSON.stringify(entries)};`;
}

/** The files to add to all the others of a game with this name. */
export function offlineFiles(name: string, others: readonly GameFile[]): GameFile[] {
  const encoder = new TextEncoder();
  const manifest: GameFile = [WEB_MANIFEST, encoder.encode(webManifest(name))];
  return [manifest, [PRECACHE_LIST, encoder.encode(precacheList([...others, manifest]))]];
}

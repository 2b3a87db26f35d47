import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { GZIP_EXTENSION } from '../../src/campaign/game-page.ts';
import {
  ICON_SIZES,
  iconPath,
  offlineFiles,
  SERVICE_WORKER,
  WEB_MANIFEST,
} from '../../src/campaign/offline-files.ts';
import { readUpload } from '../itch/upload.ts';
import { bundleScript } from './bundle-for-page.ts';

const WORKER_SOURCE = 'src/app/offline/service-worker.ts';

/** Those in the worker, which is bundled apart. */
export const WORKER_PACKAGES = ['core', 'precaching', 'routing', 'strategies'].map(
  (part) => `workbox-${part}`,
);

/** Adds the service worker, the list of what it caches, and what a browser needs to install the game. */
export function offline(name: string): Plugin {
  return {
    name: 'offline',
    apply: 'build',

    async buildStart() {
      const { code } = await bundleScript(WORKER_SOURCE, 'worker', true);
      this.emitFile({ type: 'asset', fileName: SERVICE_WORKER, source: code });
      for (const fileName of ICON_SIZES.map(iconPath))
        this.emitFile({ type: 'asset', fileName, source: readFileSync(`src/ui/${fileName}`) });
    },

    transformIndexHtml: () => [
      { tag: 'link', attrs: { rel: 'manifest', href: WEB_MANIFEST }, injectTo: 'head' },
      { tag: 'link', attrs: { rel: 'apple-touch-icon', href: iconPath(192) }, injectTo: 'head' },
    ],

    // Only now are the levels beside the bundle.
    writeBundle({ dir = '' }) {
      const upload = readUpload(dir);
      const fetched = Object.entries(upload).filter(([path]) => !(path + GZIP_EXTENSION in upload));
      for (const [path, bytes] of offlineFiles(name, fetched))
        writeFileSync(join(dir, path), bytes);
    },
  };
}

import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { stubFor, withoutUnusedMethods } from './phaser-stubs.ts';

const PARTS = fileURLToPath(new URL('phaser-parts.js', import.meta.url));
export const SOURCE = join(
  dirname(fileURLToPath(import.meta.resolve('phaser/package.json'))),
  'src',
);

/** Phaser's source tests its build flags as `if (typeof FLAG)`, and expects them to be replaced. */
const FLAGS: Record<string, boolean> = {
  WEBGL_RENDERER: true,
  WEBGL_DEBUG: false,
  CANVAS_RENDERER: false,
  FEATURE_SOUND: false,
  PLUGIN_CAMERA3D: false,
  PLUGIN_FBINSTANT: false,
};

const IN_PHASER = /\/phaser\/src\//;

const pathOf = (id: string): string => id.split(IN_PHASER).at(-1) ?? id;

const withFlags = (code: string): string =>
  code.replace(/typeof ([A-Z]+_\w+)/g, (test, flag: string) => String(FLAGS[flag] ?? test));

const trim: Plugin = {
  name: 'slim-phaser:trim',
  load: { filter: { id: IN_PHASER }, handler: (id) => stubFor(pathOf(id)) },
  transform: {
    filter: { id: IN_PHASER },
    handler: (code, id) => withoutUnusedMethods(withFlags(code), pathOf(id)),
  },
};

/** Builds Phaser from the parts in `phaser-parts.js`, in development and in a release alike. */
export function slimPhaser(): Plugin[] {
  const redirect: Plugin = {
    name: 'slim-phaser:redirect',
    config: () => ({
      resolve: {
        alias: [
          { find: /^phaser$/, replacement: PARTS },
          { find: 'phaser/src', replacement: SOURCE },
        ],
      },
      // Forced, because Vite's cache does not notice a change to the list of parts.
      optimizeDeps: { include: ['phaser'], force: true, rolldownOptions: { plugins: [trim] } },
    }),
  };
  return [redirect, trim];
}

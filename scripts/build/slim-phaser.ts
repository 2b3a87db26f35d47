import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const PARTS = fileURLToPath(new URL('phaser-parts.js', import.meta.url));
const SOURCE = join(dirname(fileURLToPath(import.meta.resolve('phaser/package.json'))), 'src');

/** Phaser's source tests its build flags as `if (typeof FLAG)`, and expects them to be replaced. */
const FLAGS: Record<string, boolean> = {
  WEBGL_RENDERER: true,
  WEBGL_DEBUG: false,
  CANVAS_RENDERER: false,
  FEATURE_SOUND: false,
  PLUGIN_CAMERA3D: false,
  PLUGIN_FBINSTANT: false,
};

/** Modules that the engine's core requires whether or not a game uses them. */
const UNUSED = /\/phaser\/src\/input\/InputManager\.js$/;

const trim: Plugin = {
  name: 'slim-phaser:trim',
  load: { filter: { id: UNUSED }, handler: () => 'module.exports = function () {};' },
  transform: {
    filter: { id: /\/phaser\/src\//, code: /typeof [A-Z]+_/ },
    handler: (code) =>
      code.replace(/typeof ([A-Z]+_\w+)/g, (test, flag: string) => String(FLAGS[flag] ?? test)),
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

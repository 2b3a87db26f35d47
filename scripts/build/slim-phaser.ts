import { basename, dirname, join } from 'node:path';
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
const UNUSED = [
  /\/filters\/(?!BaseFilter)\w+\.js$/,
  /\/renderNodes\/(DrawLine|DynamicTextureHandler|FillPath|StrokePath)\.js$/,
  /\/BatchHandler(PointLight|Shape|Strip|TileSprite|Tri)\.js$/,
  /\/(Submitter|Texturer|Transformer)(Mesh|Stamp|Tile|Vertex)\w*\.js$/,
  /\/textures\/DynamicTexture\.js$/,
  /\/textures\/parsers\/(?!index|Image|Canvas)\w+\.js$/,
];

/** The engine makes one of each at its start, and then never uses it. */
const INERT = /\/(InputManager|TileSprite)\.js$/;

function stubFor(id: string): string | undefined {
  if (INERT.test(id)) return 'module.exports = function () { this.setOrigin = () => null; };';
  if (!UNUSED.some((pattern) => pattern.test(id))) return undefined;
  const message = `Phaser's ${basename(id, '.js')} is left out by slim-phaser.ts.`;
  return `module.exports = function () { throw new Error(${JSON.stringify(message)}); };`;
}

const IN_PHASER = /\/phaser\/src\//;

const trim: Plugin = {
  name: 'slim-phaser:trim',
  load: { filter: { id: IN_PHASER }, handler: stubFor },
  transform: {
    filter: { id: IN_PHASER, code: /typeof [A-Z]+_/ },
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

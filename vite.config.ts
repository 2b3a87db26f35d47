import { defineConfig } from 'vitest/config';
import { CHUNK_GROUPS } from './scripts/build/chunks.ts';
import { deferHelp } from './scripts/build/defer-help.ts';
import { gameFileList } from './scripts/build/game-file-list.ts';
import { licenceNotices } from './scripts/build/licence-notices.ts';
import { offline, WORKER_PACKAGES } from './scripts/build/offline.ts';
import { slimMatter } from './scripts/build/slim-matter.ts';
import { slimPhaser } from './scripts/build/slim-phaser.ts';
import { campaignPlugin } from './scripts/campaign/plugin.ts';
import { tiledPlugin } from './scripts/tiled/plugin.ts';
import { translationPlugins } from './scripts/translations/plugin.ts';

/** Tests that replace a module or a global, and so need a worker of their own. */
const MOCKING = [
  'src/audio/sound.test.ts',
  'src/editor/editor.test.ts',
  'src/input/keyboard.test.ts',
];

/** Tests that play whole campaigns. One that started last would leave the other cores idle. */
const LONG = ['scripts/proof/{mindless,campaign}.test.ts', 'scripts/pins/paths.test.ts'];

/** Node loads these itself: through Vitest's own loader, each use of an import is a call, and ticks are slow. */
const SIMULATION = /\/src\/(ecs|physics|level|game|replay|solver|util)\/(?!.*\.test\.)/;

/** No module keeps state, and loading the game afresh for each file would take minutes. */
const SHARED_MODULES = {
  isolate: false,
  execArgv: ['--import', 'tsx'],
  server: { deps: { external: [SIMULATION] } },
};

export default defineConfig({
  // itch.io serves each upload under a path of its own.
  base: './',
  plugins: [
    slimPhaser(),
    slimMatter(),
    campaignPlugin(),
    licenceNotices(WORKER_PACKAGES),
    gameFileList(),
    offline('Pennant'),
    tiledPlugin(),
    translationPlugins(),
    deferHelp(),
  ],
  worker: { format: 'es', plugins: () => [slimMatter()] },
  build: {
    // index.html tells older browsers so.
    target: ['safari16.4', 'chrome111', 'firefox115'],
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    rolldownOptions: {
      output: { codeSplitting: { groups: CHUNK_GROUPS } },
      // On a slow machine this report would bury the address that `npm start` prints.
      checks: { bundlerTimings: false },
    },
  },
  test: {
    testTimeout: 120_000,
    // Vitest would leave a core free, which on two cores is half of them.
    maxWorkers: '100%',
    // They start in order of name.
    projects: [
      { extends: true, test: { name: 'isolated', include: MOCKING } },
      {
        extends: true,
        test: { name: 'long', include: LONG, testTimeout: 300_000, ...SHARED_MODULES },
      },
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['{src,scripts}/**/*.test.{ts,tsx}'],
          exclude: [...MOCKING, ...LONG],
          ...SHARED_MODULES,
        },
      },
    ],
  },
});

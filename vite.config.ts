import { defineConfig } from 'vitest/config';
import { licenceNotices } from './scripts/build/licence-notices.ts';
import { slimPhaser } from './scripts/build/slim-phaser.ts';
import { tiledPlugin } from './scripts/tiled/plugin.ts';
import { campaignPlugin } from './scripts/campaign/plugin.ts';

export default defineConfig({
  // itch.io serves each upload under a path of its own.
  base: './',
  plugins: [slimPhaser(), campaignPlugin(), licenceNotices(), tiledPlugin()],
  worker: { format: 'es' },
  build: {
    // index.html tells older browsers so.
    target: ['safari16.4', 'chrome111', 'firefox115'],
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
    rolldownOptions: {
      // Each lazy import would otherwise cut what the first screen needs into more small files.
      output: { codeSplitting: { groups: [{ name: 'index', tags: ['$initial'] }] } },
      // On a slow machine this report would bury the address that `npm start` prints.
      checks: { bundlerTimings: false },
    },
  },
  test: { include: ['{src,scripts}/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});

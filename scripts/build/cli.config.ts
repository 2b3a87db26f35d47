import { defineConfig } from 'vite';
import { licenceNotices } from './licence-notices.ts';

/** The `pennant` command with all it needs inside, so the package installs no dependencies. */
export default defineConfig({
  publicDir: false,
  plugins: [licenceNotices()],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist-cli',
    emitAssets: true,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: { entryFileNames: 'pennant.js', codeSplitting: false, banner: '#!/usr/bin/env node' },
    },
  },
});

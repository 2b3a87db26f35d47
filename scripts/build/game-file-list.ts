import type { Plugin } from 'vite';
import { GAME_FILE_LIST } from '../../src/campaign/game-page.ts';

/** A page cannot list a folder, so the build tells "Export as a game" what to copy. */
export function gameFileList(): Plugin {
  return {
    name: 'game-file-list',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const paths = Object.keys(bundle).filter((path) => path !== 'index.html');
        const source = JSON.stringify(paths.sort());
        this.emitFile({ type: 'asset', fileName: GAME_FILE_LIST, source });
      },
    },
  };
}

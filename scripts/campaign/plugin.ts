import { join, relative, sep } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import type { Plugin } from 'vite';

const RESOLVED = '\0virtual:campaign';

type Reader = typeof import('./read-campaign.ts');

/** Lists the campaign from its files, and tells a running game when one of them is saved. */
export function campaignPlugin(): Plugin {
  let folder = '';
  return {
    name: 'campaign',

    configResolved({ publicDir }) {
      folder = join(publicDir, 'levels');
    },

    resolveId: { filter: { id: /^virtual:campaign$/ }, handler: () => RESOLVED },

    load: {
      filter: { id: /virtual:campaign$/ },
      async handler() {
        // A plain import would make the game part of Vite's config, and restart it on every edit.
        const { readCampaign }: Reader = await tsImport('./read-campaign.ts', import.meta.url);
        const entries = readCampaign(folder, (message) => this.warn(message));
        return `export default ${JSON.stringify(entries)};`;
      },
    },

    async hotUpdate({ type, file, read }) {
      const { name, moduleGraph, hot } = this.environment;
      if (name !== 'client' || !file.endsWith('.bw')) return;
      const index = moduleGraph.getModuleById(RESOLVED);
      if (index) moduleGraph.invalidateModule(index);
      if (type === 'delete') return;
      const id = relative(folder, file).replaceAll(sep, '/').replace(/\.bw$/, '');
      hot.send('pennant:level', { id, text: await read() });
    },
  };
}

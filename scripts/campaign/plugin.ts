import { join, relative, sep } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import type { Plugin } from 'vite';

const RESOLVED = '\0virtual:campaign';

type CampaignReader = typeof import('./read-campaign.ts');

/** Builds the campaign from its manifest, and tells a running game when a level is saved. */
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
        const { readCampaign }: CampaignReader = await tsImport(
          './read-campaign.ts',
          import.meta.url,
        );
        const pack = readCampaign(folder, {
          allowsBadLevels: this.environment.mode === 'dev',
          warn: (message) => this.warn(message),
        });
        return `export default ${JSON.stringify(pack)};`;
      },
    },

    async hotUpdate({ type, file, read }) {
      const { name, moduleGraph, hot } = this.environment;
      const path = relative(folder, file).replaceAll(sep, '/');
      const isManifest = path === 'pack.json';
      if (name !== 'client' || !(isManifest || path.endsWith('.bw'))) return;
      const index = moduleGraph.getModuleById(RESOLVED);
      if (index) moduleGraph.invalidateModule(index);
      if (isManifest) hot.send({ type: 'full-reload' });
      else if (type !== 'delete') hot.send('pennant:level', { file: path, text: await read() });
    },
  };
}

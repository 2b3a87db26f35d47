import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { tsImport } from 'tsx/esm/api';
import type { Plugin, ResolvedConfig } from 'vite';
import { GZIP_EXTENSION, LEVELS_FOLDER, packScript } from '../../src/campaign/game-page.ts';

type CampaignReader = typeof import('./read-campaign.ts');

/** Builds the campaign into the page, compresses its levels, and tells a running game when a level is saved. */
export function campaignPlugin(): Plugin {
  let config: ResolvedConfig;
  const folder = (): string => join(config.publicDir, LEVELS_FOLDER);
  let script: Promise<string> | undefined;

  async function buildScript(): Promise<string> {
    // A plain import would make the game part of Vite's config, and restart it on every edit.
    const { readCampaign }: CampaignReader = await tsImport('./read-campaign.ts', import.meta.url);
    const pack = readCampaign(folder(), {
      allowsBadLevels: config.command === 'serve',
      warn: (message) => config.logger.warn(message),
    });
    return packScript(pack, config.command === 'build');
  }

  return {
    name: 'campaign',

    configResolved(resolved) {
      config = resolved;
    },

    async transformIndexHtml(page) {
      const built = await (script ??= buildScript());
      return page.replace('</head>', () => `${built}</head>`);
    },

    writeBundle({ dir = '' }) {
      const files = readdirSync(folder(), { recursive: true, encoding: 'utf8' });
      for (const file of files.filter((path) => path.endsWith('.bw'))) {
        const path = join(dir, LEVELS_FOLDER, file);
        writeFileSync(path + GZIP_EXTENSION, gzipSync(readFileSync(path)));
      }
    },

    async hotUpdate({ type, file, read }) {
      const { name, hot } = this.environment;
      const path = relative(folder(), file).replaceAll(sep, '/');
      const isManifest = path === 'pack.json';
      if (name !== 'client' || !(isManifest || path.endsWith('.bw'))) return;
      script = undefined;
      if (isManifest) hot.send({ type: 'full-reload' });
      else if (type !== 'delete') hot.send('pennant:level', { file: path, text: await read() });
    },
  };
}

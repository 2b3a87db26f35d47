import { relative, resolve } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import type { Plugin } from 'vite';

type MapReader = typeof import('./read-map.ts');

const MAP = /\.(tmx|tmj|ldtk)$/i;

/**
 * In development, opens a map in the running game when it is saved, and again when a tileset or
 * template of its is. PENNANT_MAPS names a folder to watch besides the project.
 */
export function tiledPlugin(): Plugin {
  let last: { map: string; files: readonly string[] } | undefined;
  let reader: Promise<MapReader> | undefined;
  return {
    name: 'tiled',

    configureServer({ watcher }) {
      if (process.env.PENNANT_MAPS) watcher.add(resolve(process.env.PENNANT_MAPS));
    },

    async hotUpdate({ type, file, read }) {
      const { name, hot, logger, config } = this.environment;
      const isPart = last?.files.includes(resolve(file));
      const map = MAP.test(file) ? file : isPart && last?.map;
      if (name !== 'client' || type === 'delete' || !map) return;

      // Waits out an editor that empties the file before it writes.
      await read();
      // A plain import would make the whole game part of Vite's config.
      const { readMap }: MapReader = await (reader ??= tsImport('./read-map.ts', import.meta.url));
      const id = relative(config.root, map);
      try {
        const { text, warnings, files } = readMap(map);
        last = { map, files };
        for (const warning of warnings) logger.warn(`${id}: ${warning}`);
        hot.send('pennant:level', { id, text });
      } catch (error) {
        if (!(error instanceof Error)) throw error;
        logger.error(error.message);
      }
    },
  };
}

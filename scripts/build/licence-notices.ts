import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = '='.repeat(78);

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json')) as Record<string, string>;
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${RULE}\n${name} ${version}\n${RULE}\n\n${read(licence).trim()}\n`;
}

/** Ships the licence of each package in the bundle. Vite's own list would miss the font. */
export function licenceNotices(): Plugin {
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames))
        .flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? [])
        .map((folder) => resolve(this.environment.config.root, folder));
      const notices = [...new Set(folders)].sort().map(noticeOf);
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: ['Pennant includes the following works by others.\n', ...notices].join('\n'),
      });
    },
  };
}

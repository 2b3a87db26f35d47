import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = '='.repeat(78);

interface PackageJson {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/** For a package that names its licence, but comes without the text. */
function statedLicence({ name, license, author }: PackageJson): string {
  if (!license || !author) throw new Error(`${name} is bundled, but its licence is unknown.`);
  return `Copyright ${typeof author === 'string' ? author : author.name}. ${license} licence.`;
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const manifest = JSON.parse(read('package.json')) as PackageJson;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const licence = file ? read(file).trim() : statedLicence(manifest);
  return `${RULE}\n${manifest.name} ${manifest.version}\n${RULE}\n\n${licence}\n`;
}

/** A table that was generated from a package begins with that package's name and licence. */
function noticeIn(source: string): string[] {
  if (!source.endsWith('-table.ts')) return [];
  const [, name, licence] = /\/\*! (\S+): (.*?) \*\//s.exec(readFileSync(source, 'utf8')) ?? [];
  return name ? [`${RULE}\n${name}\n${RULE}\n\n${licence}\n`] : [];
}

/** Ships our licence, and that of each package in the bundle. Vite's own list would miss the font. */
export function licenceNotices(otherPackages: readonly string[] = []): Plugin {
  return {
    name: 'licence-notices',
    generateBundle(_options, bundle) {
      const { root } = this.environment.config;
      const sources = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? file.moduleIds : file.originalFileNames,
      );
      const folders = [...sources, ...otherPackages.map((name) => `node_modules/${name}`)]
        .flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? [])
        .map((folder) => resolve(root, folder));
      const notices = [...[...new Set(folders)].sort().map(noticeOf), ...sources.flatMap(noticeIn)];
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: [
          noticeOf(root),
          'Pennant includes the following works by others.\n',
          ...notices,
        ].join('\n'),
      });
    },
  };
}

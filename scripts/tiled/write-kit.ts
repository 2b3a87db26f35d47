/** npm run tiled-kit [FOLDER]: writes the Tiled starter kit. Its picture is painted in Chromium. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kitTexts } from './kit-texts.ts';
import { KIT_FILES, KIT_FOLDER } from './kit.ts';

const [folder = KIT_FOLDER] = process.argv.slice(2);

mkdirSync(folder, { recursive: true });
for (const { file, text } of kitTexts()) writeFileSync(join(folder, file), text);

const painter = ['--import', 'tsx', 'scripts/art/tileset.ts', join(folder, KIT_FILES.picture)];
execFileSync(process.execPath, painter, { stdio: 'inherit' });
console.log(`Open ${join(folder, KIT_FILES.project)} in Tiled.`);

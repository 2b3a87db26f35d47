/** npm run tiled-kit [FOLDER]: writes the Tiled starter kit. Its picture is painted in Chromium. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { readLevel } from '../../src/level/read.ts';
import { KIT_FILES, writeObjectTypes, writeProject, writeTileset } from './kit.ts';
import { writeMap } from './write-map.ts';

const [folder = 'docs/tiled-kit'] = process.argv.slice(2);
const sample = readFileSync(new URL('sample.bw', import.meta.url), 'utf8');

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, KIT_FILES.tileset), writeTileset());
writeFileSync(join(folder, KIT_FILES.project), writeProject());
writeFileSync(join(folder, KIT_FILES.objectTypes), writeObjectTypes());
writeFileSync(join(folder, KIT_FILES.map), writeMap(readLevel(sample, CATALOGUE).level));

const painter = ['--import', 'tsx', 'scripts/art/tileset.ts', join(folder, KIT_FILES.picture)];
execFileSync(process.execPath, painter, { stdio: 'inherit' });
console.log(`Open ${join(folder, KIT_FILES.project)} in Tiled.`);

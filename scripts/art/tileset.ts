/** tsx scripts/art/tileset.ts OUT.png: the catalogue in order, as the Tiled kit lays it out. */
import { writeFileSync } from 'node:fs';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { refuse } from '../args.ts';
import { COLUMNS, TILE_SIZE } from '../tiled/kit.ts';
import { paintInBrowser } from './in-browser.ts';

const [file] = process.argv.slice(2);
if (!file) refuse('Usage: tsx scripts/art/tileset.ts OUT.png');

const kinds = CATALOGUE.map(({ kind }) => kind);
const png = await paintInBrowser((page) =>
  page.evaluate((grid) => sheets.tileset(...grid), [kinds, TILE_SIZE, COLUMNS] as const),
);
writeFileSync(file, png);

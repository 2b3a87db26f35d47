/** tsx scripts/art/tileset.ts OUT.png: the catalogue in order, in 8 columns of 64 px cells. */
import { writeFileSync } from 'node:fs';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { paintInBrowser } from './in-browser.ts';

const [file] = process.argv.slice(2);
if (!file) {
  console.error('Usage: tsx scripts/art/tileset.ts OUT.png');
  process.exit(1);
}

const kinds = CATALOGUE.map(({ kind }) => kind);
const png = await paintInBrowser((page) => page.evaluate((all) => sheets.tileset(all, 64), kinds));
writeFileSync(file, png);

/** npm run contact-sheet -- OUT.png [KIND...] [--tile PIXELS] */
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { paintInBrowser } from './in-browser.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tile: { type: 'string', default: '90' } },
});
const [file, ...kinds] = positionals;
const tile = Number(values.tile);
if (!file?.endsWith('.png') || !(tile > 0)) {
  console.error('Usage: npm run contact-sheet -- OUT.png [KIND...] [--tile PIXELS]');
  process.exit(1);
}

const png = await paintInBrowser((page) =>
  page.evaluate(({ kinds, tile }) => sheets.contactSheet(kinds, tile), { kinds, tile }),
);
writeFileSync(file, png);

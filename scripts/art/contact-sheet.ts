import { writeFileSync } from 'node:fs';
import { LOOKS } from '../../src/view/art/looks.ts';
import { readArgs, refuse } from '../args.ts';
import { paintInBrowser } from './in-browser.ts';

const { values, positionals } = readArgs({
  allowPositionals: true,
  options: { tile: { type: 'string', default: '90' } },
});
const [file, ...kinds] = positionals;
const tile = Number(values.tile);
if (!file?.endsWith('.png') || !(tile > 0)) {
  refuse('Usage: npm run contact-sheet -- OUT.png [KIND...] [--tile PIXELS]');
}
const unknown = kinds.find((kind) => !LOOKS.has(kind));
if (unknown) refuse(`"${unknown}" has no look. These have: ${[...LOOKS.keys()].join(', ')}.`);

const png = await paintInBrowser((page) =>
  page.evaluate(({ kinds, tile }) => sheets.contactSheet(kinds, tile), { kinds, tile }),
);
writeFileSync(file, png);

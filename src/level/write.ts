import type { Catalogue } from './catalogue.ts';
import { writeDefinitions } from './definitions.ts';
import { writeDressing } from './dressing/text.ts';
import { BLANK_LEVEL, type Level } from './level.ts';
import { writeArtLink, writeSpriteSheet } from './own-art.ts';
import { writeShape } from './shapes.ts';

const oneLine = (text: string): string => text.replace(/[\n\r\u0085\u2028\u2029]+/g, ' ').trim();

/** Writes a `.bw` file that reads back as the same level. */
export function writeLevel(level: Level, catalogue: Catalogue): string {
  const settings = (['name', 'author', 'theme', 'music', 'par', 'players'] as const)
    .filter((key) => level[key] !== BLANK_LEVEL[key])
    .map((key) => `${key}: ${level[key]}`);
  const header = [
    ...level.comments.map((comment) => `// ${comment}`),
    ...settings,
    ...level.signs.map((text) => `sign: ${text}`),
    ...writeDefinitions(level.definitions, catalogue).map((text) => `define: ${text}`),
    ...level.shapes.map((shape) => `shape: ${writeShape(shape)}`),
    ...writeDressing(level.dressing),
    ...(level.art ? [`art: ${writeArtLink(level.art)}`] : []),
    ...(level.sprites ?? []).map((sheet) => `sprite: ${writeSpriteSheet(sheet)}`),
  ].map(oneLine);
  const grid = level.rows.map((row) => row.join(''));
  return [...header, ...(header.length > 0 ? [''] : []), ...grid, ''].join('\n');
}

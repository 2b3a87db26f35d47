import { InputError, orRefusal, quote } from '../input-error.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { splitHeader, withoutComment } from '../lines.ts';
import type { Area, Dressing, Region } from './region.ts';
import { DRESSING_LAYERS, STYLES, type Layer } from './styles.ts';

const PLACE = /^(\d+)(?:-(\d+))?,(\d+)(?:-(\d+))?$/;

/** Reads a cell, `3,4`, or a rectangle, `3-9,4-6`. */
function readArea(text: string): Area {
  const [, x, toX = x, y, toY = y] = PLACE.exec(text) ?? [];
  if (x === undefined) {
    throw new InputError(`write a place as column,row, like 3,4 or 3-9,4-6, not ${quote(text)}.`);
  }
  const [columns, rows] = [[x, toX].map(Number), [y, toY].map(Number)];
  const [left, top] = [Math.min(...columns), Math.min(...rows)];
  const [right, bottom] = [Math.max(...columns), Math.max(...rows)];
  if (right >= LIMITS.columns || bottom >= LIMITS.rows) {
    const limit = `${withCommas(LIMITS.columns)} columns and ${LIMITS.rows} rows`;
    throw new InputError(`${quote(text)} is past the limit of ${limit}.`);
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

const writeSpan = (from: number, length: number): string =>
  length === 1 ? `${from}` : `${from}-${from + length - 1}`;

const writeArea = ({ x, y, width, height }: Area): string =>
  `${writeSpan(x, width)},${writeSpan(y, height)}`;

export function checkRegion({ layer, style, area }: Region): void {
  if (layer === 'backdrop' && area) {
    throw new InputError('a backdrop is behind the whole level, so it takes no place.');
  }
  if (layer !== 'prop' && layer !== 'front') return;
  if (!area) throw new InputError(`a ${layer} needs a place, like "${layer}: ${style} 3,4".`);
  if (Math.max(area.width, area.height) > LIMITS.propCells) {
    throw new InputError(
      `a ${layer} is larger than the limit of ${LIMITS.propCells} cells each way.`,
    );
  }
}

/** Reads `brick 3-9,4-6 12,4`: a style, and the places that it has. */
function readRegions(layer: Layer, value: string): Region[] {
  const tight = value
    .replace(/\s+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .replace(/ ?[-–] ?/g, '-');
  const [word = '', ...places] = tight.split(' ', LIMITS.regions + 2);
  const styles: readonly Region['style'][] = STYLES[layer];
  const style = styles.find((name) => name === word.toLowerCase());
  if (!style)
    throw new InputError(`${layer} must be one of ${styles.join(', ')}, not ${quote(word)}.`);
  const placed = places.map((place) => ({ layer, style, area: readArea(place) }));
  const regions = placed.length > 0 ? placed : [{ layer, style }];
  regions.forEach(checkRegion);
  return regions;
}

/**
 * Gives nothing for a line with another key. A fault is returned and not thrown: the line may be a
 * title such as "Mood: Indigo", and no fault in the dressing should keep a level from being played.
 */
export function readDressingLine(line: string): Region[] | InputError | undefined {
  const [key, value = ''] = splitHeader(line) ?? [];
  const layer = DRESSING_LAYERS.find((name) => name === key);
  return layer && orRefusal(() => readRegions(layer, withoutComment(value)));
}

/** Neighbours of one style share a line. */
export function writeDressing(dressing: Dressing): string[] {
  const lines: string[][] = [];
  dressing.forEach(({ layer, style, area }, i) => {
    const before = dressing[i - 1];
    const continues = area && before?.area && before.layer === layer && before.style === style;
    if (!continues) lines.push([`${layer}: ${style}`]);
    if (area) lines.at(-1)?.push(writeArea(area));
  });
  return lines.map((words) => words.join(' '));
}

// The `art:` and `sprite:` lines, which name a maker's own pictures. They never affect play.
import type { Catalogue } from './catalogue.ts';
import type { ArtLink, SpriteSheet } from './level.ts';
import { field, readField } from './fields.ts';
import { InputError, orRefusal, quote } from './input-error.ts';
import { splitHeader, withoutComment } from './lines.ts';

export const SHEET_FIELDS = {
  size: field.number(1, [0.1, 8], 'The height of a frame, in cells.'),
  fps: field.number(10, [1, 60], 'Frames a second.'),
  facing: field.choice(['right', 'left'], 'The way that it faces in the picture.'),
};

const MAX_SETTINGS = 40;
const LONGEST_LINE = 1000;

/** A file beside the level, or in a folder under it. */
const isInside = (file: string): boolean => !/^[\\/]|:|(^|[\\/])\.\.[\\/]/.test(file);

function match(pattern: RegExp, text: string, example: string): string[] {
  const parts = (text.length <= LONGEST_LINE && pattern.exec(text)) || undefined;
  if (!parts?.groups) throw new InputError(`write it like "${example}", not ${quote(text)}.`);
  if (isInside(parts.groups.file ?? '')) return parts.slice(1);
  throw new InputError(`${quote(parts.groups.file ?? '')} is outside the level's folder.`);
}

function readArtLink(text: string): ArtLink {
  const pattern = /^(?<file>.+\.json)(?: +(-?\d{1,4}),(-?\d{1,4}))?( +hidden)?$/i;
  const [file = '', x = 0, y = 0, hidden] = match(pattern, text, 'art: castle.json');
  return { file, x: Number(x), y: Number(y), isHidden: hidden !== undefined };
}

export const writeArtLink = ({ file, x, y, isHidden }: ArtLink): string =>
  [file, (x !== 0 || y !== 0) && `${x},${y}`, isHidden && 'hidden'].filter(Boolean).join(' ');

export function readFrameSize(text: string): SpriteSheet['frame'] {
  const [, width, height = width] = /^([1-9]\d{0,3})(?: ?[x×] ?([1-9]\d{0,3}))?$/i.exec(text) ?? [];
  if (width) return { width: Number(width), height: Number(height) };
  throw new InputError(`frame must be a size in pixels, such as 16x24, not ${quote(text)}.`);
}

export function readFrameRange(state: string, text: string): SpriteSheet['states'][string] {
  const [, first, last = first] = /^(\d{1,4})(?: ?[-–] ?(\d{1,4}))?$/.exec(text) ?? [];
  if (first && Number(first) <= Number(last)) return [Number(first), Number(last)];
  throw new InputError(`${state} must be a frame or a range, such as 2-5, not ${quote(text)}.`);
}

export const writeFrameRange = ([first, last]: SpriteSheet['states'][string]): string =>
  first === last ? `${first}` : `${first}-${last}`;

export const plainSheet = (kind: string, file: string): SpriteSheet => ({
  kind,
  file,
  states: {},
  size: SHEET_FIELDS.size.default,
  fps: SHEET_FIELDS.fps.default,
  facing: SHEET_FIELDS.facing.default,
});

/** The kinds that can be given a sheet. Terrain is drawn by the theme, or by the level's art. */
export const spriteKindsOf = (catalogue: Catalogue): string[] =>
  catalogue.filter(({ tile }) => !tile).map(({ kind, role }) => (role === 'start' ? 'hero' : kind));

function withSetting(sheet: SpriteSheet, setting: string): SpriteSheet {
  const [name = '', value = ''] = setting.toLowerCase().split('=');
  if (name === 'frame') return { ...sheet, frame: readFrameSize(value) };
  if (Object.hasOwn(SHEET_FIELDS, name)) {
    return { ...sheet, [name]: readField({ kind: 'a sprite', fields: SHEET_FIELDS }, name, value) };
  }
  return { ...sheet, states: { ...sheet.states, [name]: readFrameRange(name, value) } };
}

/** Reads `hero = pip.png frame=16x24 idle=0 run=1-4`. */
function readSpriteSheet(text: string, catalogue: Catalogue): SpriteSheet {
  const pattern = /^([\w-]+) *= *(?<file>.+\.(?:png|jpe?g|webp|gif))( .*)?$/i;
  const example = 'sprite: hero = pip.png frame=16x24 idle=0 run=1-4';
  const [written = '', file = '', settings = ''] = match(pattern, text, example);
  const kind = written.toLowerCase().replace(/^(pip|start|player)$/, 'hero');
  if (!spriteKindsOf(catalogue).includes(kind)) {
    throw new InputError(`${quote(written)} is neither the hero nor the kind of a thing.`);
  }
  return (settings.replace(/ ?= ?/g, '=').match(/[^\s,]+(,\d+)?/g) ?? [])
    .slice(0, MAX_SETTINGS)
    .reduce(withSetting, plainSheet(kind, file));
}

export function writeSpriteSheet(sheet: SpriteSheet): string {
  const { kind, file, frame, states } = sheet;
  return [
    `${kind} = ${file}`,
    ...(frame ? [`frame=${frame.width}x${frame.height}`] : []),
    ...(['size', 'fps', 'facing'] as const)
      .filter((name) => sheet[name] !== SHEET_FIELDS[name].default)
      .map((name) => `${name}=${sheet[name]}`),
    ...Object.entries(states).map(([state, range]) => `${state}=${writeFrameRange(range)}`),
  ].join(' ');
}

/** Gives nothing for a line with another key. A fault is returned: the line may be a title. */
export function readArtLine(
  line: string,
  catalogue: Catalogue,
): ArtLink | SpriteSheet | InputError | undefined {
  const [key, written = ''] = splitHeader(line) ?? [];
  if (key !== 'art' && key !== 'sprite') return undefined;
  const value = withoutComment(written).replace(/["“”]/g, '');
  return orRefusal(() => (key === 'art' ? readArtLink(value) : readSpriteSheet(value, catalogue)));
}

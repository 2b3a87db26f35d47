/** Mirrors part of a level left to right, or flips it upside down. */
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Field } from '../../level/fields.ts';
import type { FieldValue, Point } from '../../level/level.ts';
import type { Clip } from './clip.ts';
import { fieldOf, plainPiece, withField, type LevelPiece } from './piece.ts';
import { shiftShape } from './shapes.ts';

export type Axis = keyof Point;

type Pairs = readonly (readonly [string, string])[];

const OPPOSITE_WORDS: Record<Axis, Pairs> = { x: [['left', 'right']], y: [['up', 'down']] };
// prettier-ignore
const OPPOSITE_KINDS: Record<Axis, Pairs> = {
  x: [['slope-up', 'slope-down'], ['ceiling-up', 'ceiling-down'], ['conveyor-left', 'conveyor-right']],
  y: [['slope-up', 'ceiling-down'], ['slope-down', 'ceiling-up']],
};

/** Numbers that are measured along each axis, as `kind.field`. */
const SIGNED_FIELDS: Record<Axis, RegExp> = {
  x: /^mover\.distance$|\.across$/,
  y: /^lift\.distance$|\.rise$/,
};

const oppositeIn = (pairs: Pairs, word: string): string | undefined =>
  pairs.find((pair) => pair.includes(word))?.find((other) => other !== word);

function mirrorField(piece: LevelPiece, name: string, spec: Field, axis: Axis): FieldValue {
  const value = fieldOf(piece, name) ?? spec.default;
  if (SIGNED_FIELDS[axis].test(`${piece.blueprint.kind}.${name}`)) return 0 - Number(value);
  const opposite = String(value).replace(
    /\w+/g,
    (word) => oppositeIn(OPPOSITE_WORDS[axis], word) ?? word,
  );
  return spec.type === 'choice' && spec.choices.includes(opposite) ? opposite : value;
}

function mirrorPiece(piece: LevelPiece, axis: Axis): LevelPiece {
  const kind = oppositeIn(OPPOSITE_KINDS[axis], piece.blueprint.kind);
  const other = CATALOGUE.find((blueprint) => blueprint.kind === kind);
  return Object.entries(piece.blueprint.fields).reduce(
    (turned, [name, spec]) => withField(turned, name, mirrorField(piece, name, spec, axis)),
    other ? plainPiece(other) : piece,
  );
}

export function mirrorClip({ area, cells, shapes, dressing }: Clip, axis: Axis): Clip {
  const side = axis === 'x' ? 'width' : 'height';
  const sum = 2 * area[axis] + area[side];
  const negated = (shape: readonly Point[]): Point[] =>
    shape.map((corner) => ({ ...corner, [axis]: -corner[axis] })).reverse();
  return {
    area,
    cells: cells.map((cell) => ({
      ...cell,
      [axis]: sum - 1 - cell[axis],
      piece: cell.piece && mirrorPiece(cell.piece, axis),
    })),
    shapes: shapes.map((shape) => shiftShape(negated(shape), { x: 0, y: 0, [axis]: sum })),
    dressing: dressing.map(({ area: place, ...region }) => ({
      ...region,
      area: place && { ...place, [axis]: sum - place[axis] - place[side] },
    })),
  };
}

import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { hashLevel } from '../../level/hash.ts';
import { readLevel } from '../../level/read.ts';
import { solve } from '../../solver/solve.ts';
import { dragOver, levelOf, linesOf } from '../test-levels.ts';
import { wholeOf } from './area.ts';
import { EXAMPLES } from './examples.ts';
import { withoutLetters, writeInLetters } from './letters.ts';
import { pieceOfKind } from './piece.ts';
import { mirrorSelection, select } from './selection.ts';
import { TOOLS } from './tools.ts';
import { warningsIn } from './warnings.ts';
import { wiresIn } from './wires.ts';

const stateOf = (...lines: string[]) => ({
  level: levelOf(...lines),
  selection: undefined,
  brush: pieceOfKind('ground'),
});
const overridesOf = ({ level }) => level.definitions.map(({ overrides }) => overrides);

describe('the wire tool', () => {
  const ROOM = stateOf('⬜⬜⬜🚧⬜', '🙂🔘🔘🚧🚧');
  const wiresOf = ({ level }) =>
    wiresIn(level)
      .map(({ from, to }) => `${from.x}-${to.x}`)
      .sort();

  it('gives a switch and a whole gate a channel of their own, whichever way it is dragged', () => {
    expect(wiresOf(ROOM)).toEqual(['1-3', '1-4', '2-3', '2-4']);
    const wired = TOOLS.connect(ROOM, dragOver([1, 1], [3, 1]));
    expect(wiresOf(wired)).toEqual(['1-3', '2-4']);
    expect(wiresOf(TOOLS.connect(wired, dragOver([3, 0], [2, 1])))).toEqual(['1-3', '2-3']);
  });

  it('takes two presses for a drag', () => {
    const first = TOOLS.connect(ROOM, dragOver([1, 1]));
    expect(wiresOf(TOOLS.connect(first, dragOver([3, 1])))).toEqual(['1-3', '2-4']);
  });

  it('leaves alone what cannot be wired', () => {
    expect(TOOLS.connect(ROOM, dragOver([1, 1], [2, 1])).level).toBe(ROOM.level);
  });

  it.each([
    ['↔️', { distance: 3 }],
    ['↕️', { distance: 2 }],
    ['🐝', { across: 6, rise: 4 }],
  ])('sends %s where it is dragged', (symbol, fields) => {
    const state = stateOf('⬜', '⬜', `🙂${symbol}⬜⬜⬜`);
    expect(overridesOf(TOOLS.connect(state, dragOver([1, 2], [4, 0])))).toEqual([fields]);
  });
});

it('the polygon tool adds a shape when a press comes back to its first corner', () => {
  const press = (state, corner) => TOOLS.polygon(state, dragOver(corner));
  const open = [
    [1, 2],
    [9, 2],
    [3, 0],
  ].reduce(press, stateOf('🙂⬜⬜', '⬜⬜⬜'));
  expect(open.level.shapes).toEqual([]);
  expect(linesOf(press(open, [1, 2]).level)[0]).toBe('shape: 1,2 3,2 3,0');
});

describe('a selection', () => {
  const state = stateOf('shape: 0,0 2,0 0,0.5', '⬜🐌⬜↔️', '🙂↗️🟩🟩');
  const all = select(state, wholeOf(state.level));

  it('is mirrored with its slopes, facings, travel and shapes', () => {
    const mirrored = mirrorSelection(all, 'x');
    expect(overridesOf(mirrored)).toEqual([{ facing: 'right' }, { distance: -4 }]);
    expect(linesOf(mirrored.level)).toContain('shape: 4,0.5 2,0 4,0');
    expect(linesOf(mirrored.level).at(-1)).toBe('🟩🟩↘️🙂');
  });

  it.each(['x', 'y'])('is as it was after two turns about %s', (axis) => {
    const once = mirrorSelection(all, axis);
    expect(once.level.rows).not.toEqual(state.level.rows);
    expect(mirrorSelection(once, axis).level).toEqual(state.level);
  });
});

it('a warning knows its cells', () => {
  expect(warningsIn(levelOf('🙂🚧⬜🚪')).map(({ cells }) => cells)).toEqual([
    [],
    [{ x: 1, y: 0 }],
    [{ x: 3, y: 0 }],
  ]);
});

it('a level in letters has no emoji, and reads back the same', () => {
  const things = CATALOGUE.filter(({ role }) => role !== 'start').slice(0, 70);
  const level = levelOf(
    'sign: Hi',
    'define: 🐞 = 🐌 speed=3',
    '🙂🐞',
    things.map(({ symbol }) => symbol).join(''),
  );
  const text = writeInLetters(level);
  expect(text).toMatch(/^[\n -~]+$/);
  const back = withoutLetters(levelOf(text));
  expect(hashLevel(back, CATALOGUE)).toBe(hashLevel(level, CATALOGUE));
  expect(back.rows[1]).toEqual(level.rows[1]);
});

it.each(EXAMPLES.map((text) => readLevel(text, CATALOGUE)))(
  'the example $level.name has no warning, and can be won',
  ({ level, warnings }) => {
    expect(warnings).toEqual([]);
    expect(solve(level, { polish: 0, steps: 100_000 }).outcome).toBe('won');
  },
);

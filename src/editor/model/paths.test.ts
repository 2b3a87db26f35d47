import { describe, expect, it } from 'vitest';
import { dragOver, levelOf, linesOf } from '../test-levels.ts';
import { pieceOfKind } from './piece.ts';
import { mirrorSelection, moveSelection, select } from './selection.ts';
import { TOOLS } from './tools.ts';

const stateOf = (...lines) => ({
  level: levelOf(...lines),
  selection: undefined,
  brush: pieceOfKind('ground'),
});

describe('the path tool', () => {
  const room = (thing) =>
    stateOf('⬜⬜⬜⬜⬜🟩', '⬜⬜⬜⬜⬜⬜', '🙂⬜⬜⬜⬜⬜', `${thing}⬜⬜⬜⬜⬜`);

  it('lays a track where a drag bends, as far as there is room', () => {
    const { level } = TOOLS.connect(room('↔️'), dragOver([0, 3], [5, 3], [5, 0]));
    expect(linesOf(level)).toEqual([
      '⬜⬜⬜⬜⬜🟩',
      '⬜⬜⬜⬜⬜🛤️',
      '🙂⬜⬜⬜⬜🛤️',
      '↔️🛤️🛤️🛤️🛤️🛤️',
    ]);
  });

  it('takes a shaky drag for a straight one', () => {
    const { level } = TOOLS.connect(room('↔️'), dragOver([0, 3], [2, 2], [5, 3]));
    expect(level.definitions).toMatchObject([{ overrides: { distance: 5 } }]);
  });

  it('gives a walker its range', () => {
    const { level } = TOOLS.connect(room('🐌'), dragOver([0, 3], [4, 3]));
    expect(level.definitions).toMatchObject([{ overrides: { ahead: 4, facing: 'right' } }]);
  });
});

describe('dressing', () => {
  const DRESSED = stateOf(
    'wall: brick 0-3,0',
    'prop: lamp 1,0',
    'prop: tree 1-2,0',
    '⬜🟡⬜⬜',
    '⬜⬜⬜🙂',
  );
  const selected = select(DRESSED, { x: 0, y: 0, width: 2, height: 1 });
  const dressingOf = ({ level }) => linesOf(level).slice(0, -2).sort();

  it('goes with an area: walls are cut, and a prop goes only whole', () => {
    expect(dressingOf(moveSelection(selected, { x: 0, y: 1 }))).toEqual([
      'prop: lamp 1,1',
      'prop: tree 1-2,0',
      'wall: brick 0-1,1',
      'wall: brick 2-3,0',
    ]);
  });

  it('is mirrored with it', () => {
    expect(dressingOf(mirrorSelection(selected, 'x'))).toContain('prop: lamp 0,0');
  });

  it('stays when one thing is dragged', () => {
    const { level } = TOOLS.select(DRESSED, dragOver([1, 0], [1, 1]));
    expect([level.rows[1][1], level.dressing]).toEqual(['🟡', DRESSED.level.dressing]);
  });
});

import { expect, test } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { writeDressing } from '../../level/dressing/text.ts';
import { readLevel } from '../../level/read.ts';
import type { Swatch } from './dressing.ts';
import { LevelDocument } from './level-document.ts';
import { frameWithEdgeMoved, reframe } from './resize.ts';
import { TOOLS, type ToolName } from './tools.ts';

const GRID = ['🙂⬜⬜⬜🏁', '⬜'.repeat(5), '🟩'.repeat(5)];
const BRICK: Swatch = { layer: 'wall', style: 'brick' };
const LAMP: Swatch = { layer: 'prop', style: 'lamp' };

function editing(...header: string[]) {
  const refusals: string[] = [];
  const { level } = readLevel([...header, ...GRID].join('\n'), CATALOGUE);
  const doc = new LevelDocument(level, (why) => refusals.push(why));
  const use = (
    tool: ToolName,
    swatch: Swatch | undefined,
    x: number,
    y: number,
    toX = x,
    toY = y,
  ) => {
    const [from, to] = [
      { x, y },
      { x: toX, y: toY },
    ];
    doc.apply((state) => TOOLS[tool]({ ...state, swatch }, { from, to, path: [from, to] }));
    return writeDressing(doc.level.dressing);
  };
  return { level, doc, use, refusals };
}

test('a drag dresses a rectangle of the level, and leaves the grid alone', () => {
  const { level, doc, use } = editing('wall: stone 2,1');
  expect(use('brush', BRICK, 9, 2, 1, 1)).toEqual(['wall: brick 1-4,1-2']);
  expect(doc.level.rows).toBe(level.rows);
  doc.undo();
  expect(doc.level).toBe(level);
});

test('the eraser cuts a hole in a wall, and takes a prop whole', () => {
  const { use } = editing('wall: brick 0-4,0-2', 'prop: lamp 2,0-1');
  expect(use('erase', BRICK, 2, 1)).toEqual([
    'wall: brick 0-4,0 0-4,2 0-1,1 3-4,1',
    'prop: lamp 2,0-1',
  ]);
  expect(use('erase', LAMP, 2, 1)).toHaveLength(1);
});

test('fill goes under what is placed, and a click of the eraser beside that clears it', () => {
  const { use } = editing('wall: stone 2,1');
  expect(use('fill', BRICK, 0, 0)).toEqual(['wall: brick', 'wall: stone 2,1']);
  expect(use('erase', BRICK, 0, 0)).toEqual(['wall: stone 2,1']);
});

test('a level cannot be filled with a prop', () => {
  const { use, refusals } = editing();
  expect(use('fill', LAMP, 0, 0)).toEqual([]);
  expect(refusals).toEqual([expect.stringContaining('needs a place')]);
});

test('pick takes the style at a cell', () => {
  const { doc, use } = editing('wall: stone 2,1');
  use('pick', BRICK, 2, 1);
  expect(doc.state.swatch).toEqual({ layer: 'wall', style: 'stone' });
});

test('dressing outlives an edit of the grid, and moves with it in a resize', () => {
  const { doc, use } = editing('prop: lamp 2,1');
  expect(use('rectangle', undefined, 1, 0, 3, 1)).toEqual(['prop: lamp 2,1']);
  const wider = reframe(doc.level, frameWithEdgeMoved(doc.level, 'left', 3));
  expect(writeDressing(wider.dressing)).toEqual(['prop: lamp 5,1']);
});

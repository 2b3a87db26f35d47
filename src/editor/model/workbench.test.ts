import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { widthOf } from '../../level/level.ts';
import { dragOver, levelOf, linesOf } from '../test-levels.ts';
import { pieceOfKind, plainPiece, withField } from './piece.ts';
import { EDGES, frameWithEdgeMoved, reframe } from './resize.ts';
import { adjust, copySelection, deleteSelection, moveSelection, paste } from './selection.ts';
import type { Edit } from './sheet.ts';
import { TOOLS } from './tools.ts';
import { Workbench } from './workbench.ts';

const LINES = [
  'sign: a',
  'sign: b',
  'define: 🐞 = 🐌 speed=3',
  'shape: 1,2 2,2 2,1',
  '⬜💬⬜🟡⬜⬜',
  '🙂⬜⬜🐞💬🏁',
  '🟩🟩🟩⬜🟩🟩',
];

function benchOf(...lines: string[]): { bench: Workbench; refusals: string[] } {
  const refusals: string[] = [];
  return { bench: new Workbench(levelOf(...lines), (why) => refusals.push(why)), refusals };
}

const small = fc.integer({ min: -2, max: 6 });
const pair = fc.tuple(small, small);
const point = fc.record({ x: small, y: small });
const drag = fc
  .tuple(pair, fc.array(pair, { maxLength: 2 }))
  .map(([first, rest]) => dragOver(first, ...rest));
const brush = fc.oneof(
  fc.constantFrom(...CATALOGUE).map(plainPiece),
  fc.constantFrom('sign', 'start').map(pieceOfKind),
);

const anyEdit = fc.oneof<fc.Arbitrary<Edit>[]>(
  fc.tuple(fc.constantFrom(...Object.values(TOOLS)), brush, drag).map(
    ([tool, piece, path]) =>
      (sheet) =>
        tool({ ...sheet, brush: piece }, path),
  ),
  drag.map((path) => (sheet) => TOOLS.select(sheet, path)),
  point.map((by) => (sheet) => moveSelection(sheet, by)),
  point.map((corner) => (sheet) => {
    const clip = copySelection(sheet);
    return clip ? paste(sheet, clip, corner) : sheet;
  }),
  fc.constant(deleteSelection),
  fc
    .constantFrom('#ff0000', '#00ff00', 'none')
    .map(
      (tint) => (sheet) =>
        adjust(sheet, (piece) => ({ ...withField(piece, 'tint', tint), text: tint })),
    ),
  fc.tuple(fc.constantFrom(...EDGES), small).map(([edge, cells]) => (sheet) => ({
    ...sheet,
    level: reframe(sheet.level, frameWithEdgeMoved(sheet.level, edge, cells)),
  })),
);

const forAnyEdits = (check: (edits: Edit[]) => void): void =>
  fc.assert(fc.property(fc.array(anyEdit, { maxLength: 25, size: 'max' }), check), {
    seed: 8,
    numRuns: 150,
  });

it('is back at the start when all edits are undone, and at the end when all are redone', () => {
  forAnyEdits((edits) => {
    const { bench } = benchOf(...LINES);
    for (const edit of edits) bench.apply(edit);
    const end = linesOf(bench.level);
    while (bench.canUndo) bench.undo();
    expect(linesOf(bench.level)).toEqual(LINES);
    while (bench.canRedo) bench.redo();
    expect(linesOf(bench.level)).toEqual(end);
  });
});

it('only ever holds a level that reads back the same, with a text for each sign', () => {
  forAnyEdits((edits) => {
    const { bench, refusals } = benchOf(...LINES);
    for (const edit of edits) bench.apply(edit);
    const { level } = bench;
    const signs = [
      '💬',
      ...level.definitions.filter(({ kind }) => kind === 'sign').map(({ symbol }) => symbol),
    ];
    expect(refusals).toEqual([]);
    expect(levelOf(...linesOf(level))).toEqual(level);
    expect(level.signs).toHaveLength(
      level.rows.flat().filter((symbol) => signs.includes(symbol)).length,
    );
  });
});

it('keeps a preview out of the level and its history', () => {
  const { bench } = benchOf('🙂⬜');
  bench.preview((sheet) => TOOLS.brush(sheet, dragOver([1, 0])));
  expect([linesOf(bench.sheet.level), linesOf(bench.level), bench.canUndo]).toEqual([
    ['🙂🟩'],
    ['🙂⬜'],
    false,
  ]);
});

it('undoes typing as one step, and forgets what was undone after a new edit', () => {
  const { bench } = benchOf('🙂');
  for (const name of ['H', 'Hi']) bench.change({ name }, 'name');
  bench.undo();
  expect([bench.level.name, bench.canUndo]).toEqual(['', false]);
  bench.change({ theme: 'sky' });
  expect(bench.canRedo).toBe(false);
});

it('refuses an edit that breaks a limit, names it, and changes nothing', () => {
  const { bench, refusals } = benchOf('🙂');
  bench.change(reframe(bench.level, { x: 0, y: 0, width: 2000, height: 11 }));
  const before = bench.level;
  bench.apply((sheet) => TOOLS.fill({ ...sheet, brush: pieceOfKind('coin') }, dragOver([1, 0])));
  expect(refusals).toEqual([expect.stringContaining('20,000 things')]);
  expect(bench.level).toBe(before);
  expect(widthOf(before)).toBe(2000);
});

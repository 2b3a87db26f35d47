import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { widthOf } from '../../level/level.ts';
import { dragOver, levelOf, linesOf } from '../test-levels.ts';
import type { Edit } from './edit-state.ts';
import { LevelDocument } from './level-document.ts';
import { pieceOfKind, plainPiece, withField } from './piece.ts';
import { EDGES, frameWithEdgeMoved, reframe } from './resize.ts';
import { adjust, copySelection, deleteSelection, moveSelection, paste } from './selection.ts';
import { TOOLS } from './tools.ts';

const LINES = [
  'sign: a',
  'sign: b',
  'define: 🐞 = 🐌 speed=3',
  'shape: 1,2 2,2 2,1',
  '⬜💬⬜🟡⬜⬜',
  '🙂⬜⬜🐞💬🏁',
  '🟩🟩🟩⬜🟩🟩',
];

function documentOf(...lines: string[]): { doc: LevelDocument; refusals: string[] } {
  const refusals: string[] = [];
  return { doc: new LevelDocument(levelOf(...lines), (why) => refusals.push(why)), refusals };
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
      (state) =>
        tool({ ...state, brush: piece }, path),
  ),
  drag.map((path) => (state) => TOOLS.select(state, path)),
  point.map((by) => (state) => moveSelection(state, by)),
  point.map((corner) => (state) => {
    const clip = copySelection(state);
    return clip ? paste(state, clip, corner) : state;
  }),
  fc.constant(deleteSelection),
  fc
    .constantFrom('#ff0000', '#00ff00', 'none')
    .map(
      (tint) => (state) =>
        adjust(state, (piece) => ({ ...withField(piece, 'tint', tint), text: tint })),
    ),
  fc.tuple(fc.constantFrom(...EDGES), small).map(([edge, cells]) => (state) => ({
    ...state,
    level: reframe(state.level, frameWithEdgeMoved(state.level, edge, cells)),
  })),
);

const forAnyEdits = (check: (edits: Edit[]) => void): void =>
  fc.assert(fc.property(fc.array(anyEdit, { maxLength: 25, size: 'max' }), check), {
    seed: 8,
    numRuns: 150,
  });

it('is back at the start when all edits are undone, and at the end when all are redone', () => {
  forAnyEdits((edits) => {
    const { doc } = documentOf(...LINES);
    for (const edit of edits) doc.apply(edit);
    const end = linesOf(doc.level);
    while (doc.canUndo) doc.undo();
    expect(linesOf(doc.level)).toEqual(LINES);
    while (doc.canRedo) doc.redo();
    expect(linesOf(doc.level)).toEqual(end);
  });
});

it('only ever holds a level that reads back the same, with a text for each sign', () => {
  forAnyEdits((edits) => {
    const { doc, refusals } = documentOf(...LINES);
    for (const edit of edits) doc.apply(edit);
    const { level } = doc;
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
  const { doc } = documentOf('🙂⬜');
  doc.preview((state) => TOOLS.brush(state, dragOver([1, 0])));
  expect([linesOf(doc.state.level), linesOf(doc.level), doc.canUndo]).toEqual([
    ['🙂🟩'],
    ['🙂⬜'],
    false,
  ]);
});

it('undoes typing as one step, and forgets what was undone after a new edit', () => {
  const { doc } = documentOf('🙂');
  for (const name of ['H', 'Hi']) doc.change({ name }, 'name');
  doc.undo();
  expect([doc.level.name, doc.canUndo]).toEqual(['', false]);
  doc.change({ theme: 'sky' });
  expect(doc.canRedo).toBe(false);
});

it('refuses an edit that breaks a limit, names it, and changes nothing', () => {
  const { doc, refusals } = documentOf('🙂');
  doc.change(reframe(doc.level, { x: 0, y: 0, width: 2000, height: 11 }));
  const before = doc.level;
  doc.apply((state) => TOOLS.fill({ ...state, brush: pieceOfKind('coin') }, dragOver([1, 0])));
  expect(refusals).toEqual([expect.stringContaining('20,000 things')]);
  expect(doc.level).toBe(before);
  expect(widthOf(before)).toBe(2000);
});

import { describe, expect, it } from 'vitest';
import { dragOver, levelOf, linesOf } from '../test-levels.ts';
import type { EditState } from './edit-state.ts';
import { pieceOfKind, withField } from './piece.ts';
import {
  adjust,
  copySelection,
  deleteSelection,
  moveSelection,
  paste,
  select,
} from './selection.ts';
import { TOOLS } from './tools.ts';

const stateWith = (kind: string, ...lines: string[]): EditState => ({
  level: levelOf(...lines),
  selection: undefined,
  brush: pieceOfKind(kind),
});
const lines = ({ level }: EditState): string[] => linesOf(level);
const selected = (state: EditState, x: number, y: number, width = 1, height = 1): EditState =>
  select(state, { x, y, width, height });

describe('painting', () => {
  it('leaves no gaps in a quick stroke, and ignores what is outside the level', () => {
    const state = TOOLS.brush(
      stateWith('ground', '🙂⬜⬜⬜', '⬜⬜⬜⬜'),
      dragOver([1, 1], [9, 1]),
    );
    expect(lines(state)).toEqual(['🙂⬜⬜⬜', '⬜🟩🟩🟩']);
  });

  it('shares the rows it leaves alone, and the whole level if nothing changes', () => {
    const before = stateWith('ground', '🙂⬜', '⬜🟩');
    expect(TOOLS.brush(before, dragOver([0, 1])).level.rows[0]).toBe(before.level.rows[0]);
    expect(TOOLS.brush(before, dragOver([1, 1])).level).toBe(before.level);
  });

  it('draws a rectangle from any corner, round the start', () => {
    const state = TOOLS.rectangle(
      stateWith('ice', '⬜🙂⬜⬜', '⬜⬜⬜⬜'),
      dragOver([2, 1], [0, 0]),
    );
    expect(lines(state)).toEqual(['🧊🙂🧊⬜', '🧊🧊🧊⬜']);
  });

  it('paints the part of a rectangle that is in the level, however far out it is dragged', () => {
    const before = stateWith('ice', '🙂⬜⬜', '⬜⬜⬜');
    const far = Number.MAX_SAFE_INTEGER;
    expect(lines(TOOLS.rectangle(before, dragOver([1, 1], [far, far])))).toEqual([
      '🙂⬜⬜',
      '⬜🧊🧊',
    ]);
    expect(TOOLS.rectangle(before, dragOver([3, 0], [9, 1])).level).toBe(before.level);
  });

  it('fills up to walls, and not through corners', () => {
    const state = TOOLS.fill(stateWith('water', '🙂🟩⬜⬜', '🟩⬜🟩⬜'), dragOver([2, 0]));
    expect(lines(state)).toEqual(['🙂🟩💧💧', '🟩⬜🟩💧']);
  });

  it('moves the one start, and never erases it', () => {
    const before = stateWith('start', '🙂⬜⬜🟡');
    expect(lines(TOOLS.brush(before, dragOver([1, 0], [2, 0])))).toEqual(['⬜⬜🙂🟡']);
    expect(lines(TOOLS.erase(before, dragOver([0, 0], [3, 0])))).toEqual(['🙂⬜⬜⬜']);
  });

  it('picks a thing with its fields', () => {
    const picked = TOOLS.pick(
      stateWith('ground', 'define: 🐞 = 🐌 speed=3', '🙂🐞⬜'),
      dragOver([1, 0]),
    );
    expect(lines(TOOLS.brush(picked, dragOver([2, 0])))).toEqual([
      'define: 🐞 = 🐌 speed=3',
      '🙂🐞🐞',
    ]);
  });
});

describe('signs', () => {
  const signs = stateWith('sign', 'sign: one', 'sign: two', '⬜💬💬⬜🙂');

  it('keep their words when another is added before them, or erased', () => {
    expect(TOOLS.brush(signs, dragOver([0, 0])).level.signs).toEqual(['', 'one', 'two']);
    expect(TOOLS.erase(signs, dragOver([1, 0])).level.signs).toEqual(['two']);
  });

  it('take their words along when moved past each other', () => {
    expect(moveSelection(selected(signs, 1, 0), { x: 2, y: 0 }).level.signs).toEqual([
      'two',
      'one',
    ]);
  });

  it('are selected, not wiped, when the sign brush lands on one', () => {
    const pressed = TOOLS.brush(signs, dragOver([2, 0]));
    expect(adjust(pressed, (sign) => ({ ...sign, text: `${sign.text}!` })).level.signs).toEqual([
      'one',
      'two!',
    ]);
  });
});

describe('the selection', () => {
  it('is drawn from terrain or air, and then dragged', () => {
    const marked = TOOLS.select(
      stateWith('ground', '🙂⬜⬜⬜', '🟩🟩⬜⬜'),
      dragOver([1, 1], [0, 0]),
    );
    expect(lines(TOOLS.select(marked, dragOver([0, 0], [9, 0])))).toEqual(['⬜⬜🙂⬜', '⬜⬜🟩🟩']);
  });

  it('grabs the whole of a joined thing', () => {
    const state = TOOLS.select(stateWith('ground', '↔️↔️⬜🙂'), dragOver([1, 0], [2, 0]));
    expect(lines(state)).toEqual(['⬜↔️↔️🙂']);
  });

  it('leaves unharmed what it is moved across', () => {
    const step = (state: EditState): EditState => moveSelection(state, { x: 1, y: 0 });
    expect(lines(step(step(selected(stateWith('ground', '🟡🟩⬜🙂'), 0, 0))))).toEqual([
      '⬜🟩🟡🙂',
    ]);
  });

  it('takes the shapes inside it', () => {
    const state = selected(stateWith('ground', 'shape: 0.1,1 1,1 1,0', '⬜⬜⬜🙂'), 0, 0);
    expect(lines(moveSelection(state, { x: 2, y: 0 }))[0]).toBe('shape: 2.1,1 3,1 3,0');
    expect(deleteSelection(state).level.shapes).toEqual([]);
  });

  it('is pasted without the start, under a new symbol if its own means something else', () => {
    const clip = copySelection(
      selected(stateWith('ground', 'define: 🐞 = 🐌 speed=3', '🐞🙂'), 0, 0, 2),
    );
    const target = stateWith('ground', 'define: 🐞 = 🐝', '🙂🐞⬜⬜');
    const { definitions, rows } = (clip ? paste(target, clip, { x: 2, y: 0 }) : target).level;
    expect(definitions).toMatchObject([
      { kind: 'flyer' },
      { kind: 'walker', overrides: { speed: 3 } },
    ]);
    expect(rows).toEqual([['🙂', '🐞', definitions[1]?.symbol, '⬜']]);
  });
});

describe('a shadowed kind', () => {
  it.each([
    ['walker', '🐌'],
    ['slope-up', '↗'],
  ])('is painted under a spare symbol: %s', (kind, symbol) => {
    const state = stateWith(kind, `define: ${symbol} = 🐝`, `🙂${symbol}⬜`);
    const { level } = TOOLS.brush(state, dragOver([2, 0]));
    expect(level.definitions).toMatchObject([{ symbol, kind: 'flyer' }, { kind }]);
    expect(level.rows).toEqual([['🙂', symbol, level.definitions[1]?.symbol]]);
    expect(levelOf(...linesOf(level))).toEqual(level);
  });

  it('keeps its meaning on the clipboard, in both directions', () => {
    const shadowing = stateWith('ground', 'define: 🐌 = 🐝 speed=5', '🐌🙂⬜');
    const plain = stateWith('ground', '🐌🙂⬜');
    const pasted = (from, to) => paste(to, copySelection(selected(from, 0, 0)), { x: 2, y: 0 });
    expect(pasted(shadowing, plain).level.definitions).toMatchObject([{ kind: 'flyer' }]);
    expect(pasted(shadowing, plain).level.definitions[0].symbol).not.toBe('🐌');
    expect(pasted(plain, shadowing).level.definitions[1]).toMatchObject({ kind: 'walker' });
  });
});

describe('fields', () => {
  const snails = selected(stateWith('ground', '🙂🐌🐌', '🟩🟩🟩'), 1, 0, 1, 2);
  const withSpeed = (state: EditState, speed: unknown): EditState =>
    adjust(state, (piece) => withField(piece, 'speed', Number(speed)));

  it('belong to the selected thing alone, through one definition however often they change', () => {
    const { definitions, rows } = withSpeed(withSpeed(withSpeed(snails, 5), 6), 7).level;
    expect(definitions).toMatchObject([{ kind: 'walker', overrides: { speed: 7 } }]);
    expect(rows[0]).toEqual(['🙂', definitions[0]?.symbol, '🐌']);
  });

  it('need no definition once they are back at their defaults', () => {
    const usual = pieceOfKind('walker').blueprint.fields.speed?.default;
    expect(withSpeed(withSpeed(snails, 5), usual).level).toEqual(snails.level);
  });

  it("are the brush's when nothing is selected", () => {
    const state = TOOLS.brush(
      withSpeed(stateWith('walker', '🙂⬜⬜'), 5),
      dragOver([1, 0], [2, 0]),
    );
    expect(state.level.definitions).toMatchObject([{ overrides: { speed: 5 } }]);
  });
});

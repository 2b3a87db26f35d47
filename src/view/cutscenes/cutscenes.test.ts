import { expect, onTestFinished, test, vi } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Cue } from '../../game/cues.ts';
import { layOut } from '../../level/layout.ts';
import { readLevel } from '../../level/read.ts';
import { Terrain } from '../../physics/terrain.ts';
import { LookState } from '../art/look.ts';
import { lookOf } from '../art/looks.ts';
import { Pen } from '../art/pen.ts';
import { TILE } from '../art/sprite.ts';
import { bossExit, entranceHeight } from './boss.ts';
import { CutscenePlayer } from './cutscene-player.ts';
import { opening } from './opening.ts';

const HERO = { x: 0.5, y: 1 };
const { level } = readLevel(`🙂\n${'🟩'.repeat(20)}`, CATALOGUE);

/** Advances, and gives the column in which the boar's pennant is drawn. */
function pennantAfter(player: CutscenePlayer, seconds: number): number | undefined {
  let x: number | undefined;
  const pen = new Pen({
    put: (sprite, { e }) => void (sprite === lookOf('boar-king').pennant && (x = e / TILE)),
  });
  player.draw(pen, seconds, { hero: HERO, reducedMotion: false });
  return x;
}

test('in the opening, a storm comes, a thief carries the pennant off, and the sky clears', () => {
  const player = new CutscenePlayer();
  player.start(opening(new Terrain(layOut(level, CATALOGUE)), HERO, ['boar-king']));
  expect([pennantAfter(player, 1), player.mood]).toEqual([8, undefined]);
  expect(pennantAfter(player, 2.5)).toBeGreaterThan(15);
  expect(player.mood).toBe('storm');
  expect([pennantAfter(player, 3), player.mood]).toEqual([undefined, undefined]);
});

test('the last of several thieves stays unseen, and the wind takes his pennant', () => {
  const cutscene = opening(new Terrain(layOut(level, CATALOGUE)), HERO, ['emperor', 'boar-king']);
  const draw = vi.spyOn(lookOf('boar-king'), 'draw');
  onTestFinished(() => draw.mockRestore());
  const player = new CutscenePlayer();
  player.start(cutscene);
  expect(pennantAfter(player, 1)).toBe(9.5);
  expect(pennantAfter(player, 3)).toBeGreaterThan(12);
  expect(draw).not.toHaveBeenCalled();
});

test("a beaten boss's pennant floats to the hero", () => {
  const player = new CutscenePlayer();
  player.start(bossExit({ kind: 'boar-king', x: 9, y: 1 } as Cue, HERO));
  expect([0, 2.5, 1].map((seconds) => pennantAfter(player, seconds))).toEqual([9, 1, undefined]);
});

test('a boss drops in for its first roar only', () => {
  const heightIn = (state: string, previous: string, age: number) =>
    entranceHeight(Object.assign(new LookState(), { state, previous, age }));
  expect(heightIn('roar', 'wait', 0)).toBe(heightIn('wait', '', 0));
  expect(heightIn('roar', 'wait', 0.2)).toBeGreaterThan(0);
  expect(heightIn('roar', 'wait', 0.5)).toBe(0);
  expect(heightIn('roar', 'hurt', 0)).toBe(0);
});

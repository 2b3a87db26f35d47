// Each fault of rules 1 is shown twice: mended today, and kept for the runs that were made with it.

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';
import { LATEST_RULES } from './rulesets.ts';

/** What `observe` finds under rules 1, and under today's. */
const thenAndNow = (text, observe) =>
  [1, LATEST_RULES].map((rules) => observe(level(text, { rules })));

const GIVE_UP = '1 K, 40 -';

describe('giving up leaves a fair try', () => {
  it('a crate that was pushed on to the wrong plate goes home', () => {
    const text = readFileSync('public/levels/meadow/5-crate-expectations.bw', 'utf8');
    const blunder = `112 R, 8 LJ, 24 R, 404 RJ, 16 L, 8 J, 8 LJ, 12 R, 92 LJ, 76 R, 20 DJ, 218 R, 20 -, 8 RJ, 18 -,
      4 R, 32 RJ, 4 R, 28 LJ, 4 -, 24 LJ, 18 -, 76 R, 48 -, 14 RJ, 7 R, 18 -, 69 L, 60 -`;
    const isHome = (game) =>
      game
        .play(blunder)
        .play(GIVE_UP)
        .all('crate')
        .some(({ x, y }) => Math.floor(x) === 97 && Math.round(y) === 22);
    expect(thenAndNow(text, isHome)).toEqual([false, true]);
  });

  const PLATE = '🙂📦⬜🔲🟩⬜🚩⬜🔺\n🟩🟩🟩🟩🟩🟩🟩🟩🟩';

  it('a crate that held a plate at the checkpoint stays', () => {
    const game = level(sky(4) + PLATE)
      .play('70 R')
      .until('RJ', ({ hero }) => hero.x > 3)
      .play('1 R, 9 RJ');
    game.until('R', () => game.count('checkpoint')).play(GIVE_UP);
    expect(game.the('plate').state).toBe('on');
  });

  it('and goes back to it, if it has been moved since', () => {
    const game = level('🙂📦📦🚩🔲⬜⬜⬜⬜⬜\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩').play('100 R');
    expect(game.the('plate').state).toBe('off');
    expect(game.play(GIVE_UP).play('10 -').the('plate').state).toBe('on');
  });

  it('a key that was spent on the wrong door is given back', () => {
    const doors =
      '🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩\n💎🚪⬜⬜🙂⬜🔑⬜⬜⬜⬜🚪🏁\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩';
    const wins = (game) => game.play(`20 R, 60 L, ${GIVE_UP}, 90 R`).progress.won;
    expect(thenAndNow(doors, wins)).toEqual([false, true]);
  });

  it('but a door stays open after a death, or once a checkpoint has been passed', () => {
    const died = level('🙂🔑🚪🔺\n🟩🟩🟩🟩').play('30 R, 40 -');
    const passed = level('🙂🔑🚪🚩\n🟩🟩🟩🟩').play(`30 R, ${GIVE_UP}`);
    expect([died.count('respawn'), passed.count('respawn')]).toEqual([1, 1]);
    expect([died.the('door').state, passed.the('door').state]).toEqual(['open', 'open']);
  });

  it('a switch that shut the way is released', () => {
    const trap = 'define: ⛔ = 🚧 inverted=true\n⛔🙂🔘\n🟩🟩🟩';
    const gate = (game) => game.play(`20 R, ${GIVE_UP}`).the('gate').state;
    expect(thenAndNow(trap, gate)).toEqual(['closed', 'open']);
  });
});

describe('coming back', () => {
  it('a hero crushed by the lift that its checkpoint is on comes back inside the room', () => {
    const wall = `🟩${'⬜'.repeat(12)}🟩\n`;
    const slab = `${'🟩'.repeat(14)}\n`;
    const room = `⬜\n${slab.repeat(3)}${wall.repeat(3)}🟩⬜⬜⬜⬜⬜🚩⬜⬜⬜⬜⬜⬜🟩\n🟩🙂⬜⬜⬜↕️↕️↕️⬜⬜⬜⬜🏁🟩\n${slab}`;
    const isInside = (game) =>
      game.play('14 R, 14 RJ, 10 R').until('-', () => game.count('respawn')).hero.y > 4;
    expect(thenAndNow(room, isInside)).toEqual([false, true]);
  });

  const SNAIL = '🙂⬜🐌\n🟩🟩🟩';

  it('an enemy cannot kill an idle hero again and again', () => {
    expect(thenAndNow(SNAIL, (game) => game.play('400 -').progress.deaths)).toEqual([5, 1]);
  });

  it('but can as soon as the hero has set off', () => {
    expect(level(SNAIL).play('90 -, 1 L, 300 -').progress.deaths).toBe(2);
  });
});

describe('crates', () => {
  it('slide over one that fills a hole, under a low roof', () => {
    const slab = '🟩'.repeat(16);
    const tunnel = `${slab}\n🙂⬜📦⬜⬜📦⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁\n🟩🟩🟩🟩🟩🟩🟩🟩⬜🟩🟩🟩🟩🟩🟩🟩\n${slab}`;
    const furthest = (game) =>
      Math.floor(
        Math.max(
          ...game
            .play('600 R')
            .all('crate')
            .map(({ x }) => x),
        ),
      );
    expect(thenAndNow(tunnel, furthest)).toEqual([8, 15]);
  });

  it.each([3, 5])('stay flat in a pushed row of %i', (count) => {
    const row = `${sky(2)}🙂${'⬜📦'.repeat(count)}\n${'🟩'.repeat(30)}`;
    const isFlat = (game) =>
      game
        .play('250 R')
        .all('crate')
        .every(({ y, height }) => y > 2.95 && height < 1);
    expect(thenAndNow(row, isFlat)).toEqual([false, true]);
  });
});

describe('what is typed on a mover rides it', () => {
  it.each(['spring', 'switch', 'coin', 'flag'])('a %s', (kind) => {
    const text = `define: ❓ = ${kind}\n⬜❓⬜⬜⬜⬜⬜⬜⬜⬜\n↔️↔️↔️⬜⬜⬜⬜⬜⬜🙂\n${'🟩'.repeat(10)}`;
    const lag = (game) => Math.round(game.play('96 -').the('mover').x - game.the(kind).x);
    expect(thenAndNow(text, lag)).toEqual([4, 0]);
  });

  it('and is touched where it has got to', () => {
    const text = `🟡⬜⬜⬜🙂\n↔️⬜⬜⬜🟫\n${sky(1)}`;
    expect(thenAndNow(text, (game) => game.play('96 -').progress.coins)).toEqual([0, 1]);
  });
});

it('water in the last row holds a swimmer', () => {
  const pool = '🙂⬜⬜⬜⬜⬜\n🟩🟩💧💧💧💧\n🟩🟩💧💧💧💧';
  expect(thenAndNow(pool, (game) => game.play('20 R, 60 D').progress.deaths)).toEqual([1, 0]);
});

it('a diagonal dash into a ceiling bonks once', () => {
  const text = `${'🟩'.repeat(9)}\n🙂⚡\n${'🟩'.repeat(9)}`;
  expect(thenAndNow(text, (game) => game.play('10 R, 12 RUX').count('bonk'))).toEqual([10, 1]);
});

it.each(['🐗🚧', '🌻🚧', '🐗🚪'])('%s: an enemy does not see through what is shut', (cells) => {
  const text = `${cells}⬜🙂\n🟩🟩🟩🟩`;
  expect(thenAndNow(text, (game) => game.play('70 -').count('warn'))).toEqual([1, 0]);
});

it('unknown rules are refused by number', () => {
  expect(() => level('🙂', { rules: 99 })).toThrow('This needs rules 99');
});

it('a timed plate on a platform is released when the hero comes back', () => {
  const text = `define: 🟠 = 🔲 seconds=9\ndefine: 🛒 = ↔️ distance=0\n${sky(2)}🙂⬜🟠⬜\n🟩🟩🛒🟩`;
  const stateOf = (game) =>
    game
      .until('R', () => game.count('plate'))
      .play(GIVE_UP)
      .the('plate').state;
  expect(thenAndNow(text, stateOf)).toEqual(['on', 'off']);
});

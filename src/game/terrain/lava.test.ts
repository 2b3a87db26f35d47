import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../assists.ts';
import { level, sky } from '../playground.ts';
import { Floods } from './lava-reach.ts';

const INVINCIBLE = { assists: { ...NO_ASSISTS, invincible: true } };
const POOL = `${sky(5)}🙂⬜⬜⬜⬜⬜⬜⬜⬜\n🟩🔥🔥🔥🔥🔥🔥🔥🟩\n🟩🟩🟩🟩🟩🟩🟩🟩🟩`;

describe('lava', () => {
  it('kills a hero who falls in, and not one at its edge', () => {
    expect(level(POOL).play('5 R, 30 -').progress.deaths).toBe(0);
    expect(level(POOL).play('30 R').progress.deaths).toBe(1);
  });

  it('throws an invincible hero out', () => {
    const game = level(POOL, INVINCIBLE).play('150 R');
    expect([game.progress.deaths, game.hero.grounded, game.hero.x > 8]).toEqual([0, true, true]);
  });

  it('sends back an invincible hero who cannot get out', () => {
    const game = level('🙂⬜\n🟩🔥\n🟩🟩', INVINCIBLE).play('20 R, 400 -');
    expect([game.count('respawn'), game.hero.grounded]).toEqual([1, true]);
  });

  it('swallows an enemy', () => {
    expect(level('🙂⬜🐌\n🟩⬜⬜\n🟩🔥🔥').play('30 -').all('walker')).toEqual([]);
  });

  it('turns a patrol round', () => {
    expect(level('🙂⬜🔥⬜🐌⬜\n🟩🟩🟩🟩🟩🟩').play('200 -').count('sizzle')).toBe(0);
  });

  it('swallows a crate, which comes back', () => {
    const game = level('🙂📦⬜⬜\n🟩🟩🔥🔥\n🟩🟩🟩🟩')
      .play('22 R')
      .until('L', (it) => it.count('sizzle'));
    expect(game.all('crate')).toEqual([]);
    expect(game.play('70 L').the('crate').x).toBeCloseTo(1.5);
  });

  it('sends the pennant back', () => {
    const game = level('🙂🎏⬜⬜🔥⬜🟩\n🟩🟩🟩🟩🟩🟩🟩').play('10 R, 1 T, 30 -');
    expect([game.count('sizzle'), game.the('pennant').state]).toEqual([1, 'carried']);
  });
});

describe('rising lava', () => {
  const surface = ({ world }) => world.queryAll(Floods)[0].flood.surface;
  const shaft = (fields, top = '🙂⬜⬜⬜', depth = 3) =>
    `define: ❓ = 🌋 ${fields}\n${top}\n🟩🟩🟩🟩\n${sky(depth)}❓`;

  it('rumbles before it rises, and then kills', () => {
    const game = level(shaft('')).play('95 -');
    expect([game.count('rumble'), surface(game)]).toEqual([4, 5]);
    expect(game.play('200 -').progress.deaths).toBe(1);
  });

  it('stops at its height', () => {
    const game = level(shaft('height=2')).play('400 -');
    expect([surface(game), game.the('rising-lava').state]).toEqual([3, 'full']);
  });

  it('waits for its channel, and goes on when that is off again', () => {
    const game = level(shaft('channel=1', '🙂⬜🔲⬜')).play('200 -');
    expect(surface(game)).toBe(5);
    expect(surface(game.play('30 R, 150 -'))).toBeLessThan(4);
  });

  it('waits for a hero to be over its row', () => {
    const game = level('🙂⬜⬜⬜\n🟩🟩🟩🟩\n🟩🟩🌋🌋').play('200 -');
    expect([game.count('rumble'), game.play('20 R').count('rumble')]).toEqual([0, 1]);
  });

  it('never sleeps, and hurries from far below', () => {
    const risen = (chases) =>
      62 - surface(level(shaft(`chases=${chases}`, '🙂', 60)).play('160 -'));
    expect(risen(false)).toBeCloseTo(1.5);
    expect(risen(true)).toBeCloseTo(6);
  });

  it('after a death waits five tiles below the checkpoint, until the player sets off', () => {
    const game = level(shaft('', '🙂🚩⬜⬜', 12))
      .play('20 R')
      .until('-', (it) => it.count('respawn'));
    expect(surface(game.play('300 -'))).toBe(6);
    expect(surface(game.play('1 L, 150 -'))).toBeLessThan(5);
  });

  it('releases a switch beyond the checkpoint that had set it off', () => {
    const game = level(shaft('channel=1', '🙂🚩⬜🔘'))
      .play('30 R')
      .until('-', (it) => it.count('respawn'));
    expect([surface(game.play('1 L, 200 -')), game.the('switch').state]).toEqual([5, 'off']);
  });

  it('does not hold an invincible hero for ever', () => {
    const game = level(shaft('', '🟩🟩🟩🟩\n🙂⬜⬜⬜'), INVINCIBLE).play('700 -');
    expect([game.count('respawn'), surface(game)]).toEqual([1, 6]);
  });

  it('keeps a partner from respawning under it', () => {
    const rows = `⬜⬜🪜\n${'⬜⬜🪜\n'.repeat(4)}⬜🙂🪜\n🟩🟩🟩\n❓`;
    const game = level(`define: ❓ = 🌋 height=4\n${sky(1)}${rows}`, { players: 2 }).play(
      '8 R -, 500 U -',
    );
    expect([game.progress.deaths, game.count('respawn')]).toEqual([1, 0]);
  });
});

import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const onGround = (rows, header = '') => level(`${header}\n${rows}\n${'🟩'.repeat(12)}`);
const died = ({ progress }) => progress.deaths > 0;

/** The states that a kind goes through, in order, until the hero dies. */
function statesOf(game, kind) {
  const states = [];
  game.until('-', () => {
    const { state } = game.the(kind);
    if (states.at(-1) !== state) states.push(state);
    return died(game);
  });
  return states;
}

describe('stomping', () => {
  const dropOn = (enemy) => level(`🟩🙂🟩\n🟩⬜🟩\n🟩${enemy}🟩\n🟩🟩🟩`);

  it.each(['🐌', '🐗', '🐸', '🌻', '🦇'])('kills %s', (enemy) => {
    const game = dropOn(enemy).play('40 -');
    expect([game.count('stomp'), game.progress.deaths]).toEqual([1, 0]);
  });

  it.each(['🌵', '🦔'])('on %s kills the hero', (enemy) => {
    const game = dropOn(enemy).play('30 -');
    expect([game.count('stomp'), game.progress.deaths]).toEqual([0, 1]);
  });

  it('bounces higher with jump held', () => {
    const bounce = (held) => {
      const game = dropOn('🐌').until('-', (game) => game.count('stomp'));
      game.peak = game.hero.y;
      return game.hero.y - game.play(`40 ${held}`).peak;
    };
    expect(bounce('-')).toBeGreaterThan(1.2);
    expect(bounce('J')).toBeGreaterThan(bounce('-') + 2);
  });
});

it.each(['🌵', '🐌', '🐗', '🐸', '🦔', '🌻', '🐝'])('walking into %s kills', (enemy) => {
  expect(onGround(`🙂⬜⬜${enemy}`).play('30 R').progress.deaths).toBe(1);
});

it.each([
  ['ledges', '⬜⬜⬜🐌⬜⬜\n🙂⬜🟩🟩🟩⬜'],
  ['walls', '🙂🟩⬜🐌⬜🟩'],
  ['spikes', '🙂🔺⬜🐌⬜🔺'],
])('a walker turns at %s', (_, rows) => {
  const game = onGround(rows);
  const path = Array.from({ length: 400 }, () => game.play('1 -').the('walker').x);
  expect(Math.min(...path)).toBeCloseTo(2.3, 0);
  expect(Math.max(...path)).toBeCloseTo(4.7, 0);
});

it('a walker goes over a hill', () => {
  const game = onGround('⬜⬜⬜⬜↗️↘️\n🙂🟩⬜↗️🟩🟩↘️⬜🐌');
  expect(game.until('-', (game) => game.the('walker').x < 2.6).progress.tick).toBeLessThan(200);
});

describe('a charger', () => {
  it('waits until it sees the hero', () => {
    expect(onGround('🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜🐗').play('200 -').count('warn')).toBe(0);
    expect(onGround('🙂⬜🟩⬜🐗').play('200 -').count('warn')).toBe(0);
  });

  it('is stunned by a wall, and pulls up at a ledge', () => {
    expect(onGround('🙂📦⬜⬜🐗').play('100 -').the('charger').state).toBe('stun');
    expect(level('🙂⬜⬜⬜⬜🐗\n🟩⬜🟩🟩🟩🟩').play('300 -').the('charger').y).toBe(1);
  });
});

it.each([
  ['charger', '🙂⬜⬜⬜⬜🐗'],
  ['hopper', '🙂⬜⬜🐸'],
  ['diver', `⬜⬜⬜🦇\n${sky(2)}🙂`],
])('a %s warns before it attacks', (kind, rows) => {
  expect(statesOf(onGround(rows), kind)).toEqual(['idle', 'warn', 'attack']);
});

it('a diver that misses goes back to its perch', () => {
  const game = onGround(`⬜⬜⬜🦇\n${sky(2)}🙂`);
  const perch = game.the('diver');
  game.until('-', (game) => game.count('warn')).play('70 R');
  expect(game.play('120 -').the('diver')).toMatchObject({
    x: expect.closeTo(perch.x),
    state: 'idle',
  });
  expect(game.progress.deaths).toBe(0);
});

it('a hopper does not hop into a pit', () => {
  expect(level('🙂⬜⬜⬜⬜🐸\n🟩⬜⬜⬜🟩🟩').play('400 -').the('hopper').x).toBe(5.5);
});

it('a flyer goes to and fro through its cell', () => {
  const game = onGround('⬜⬜⬜⬜🦋\n🙂', 'define: 🦋 = 🐝 across=4');
  const path = Array.from({ length: 240 }, () => game.play('1 -').the('flyer').x);
  expect([Math.min(...path), Math.max(...path)]).toEqual([
    expect.closeTo(2.5),
    expect.closeTo(6.5),
  ]);
});

describe('a shooter', () => {
  it('warns, then hits the hero from afar', () => {
    expect(onGround('🙂⬜⬜⬜⬜🌻').until('-', died).cues).toEqual([
      'start',
      'warn',
      'attack',
      'lose',
    ]);
  });

  it('reuses its shots, which a crate stops', () => {
    const game = onGround('🙂📦⬜⬜⬜🌻').play('900 -');
    expect(game.count('shot-pop')).toBeGreaterThan(5);
    expect(game.all('shot')).toHaveLength(3);
    expect(game.progress.deaths).toBe(0);
  });
});

it('enemies far from the hero sleep until it comes', () => {
  const game = level(`🙂${'⬜'.repeat(49)}🐌\n${'🟩'.repeat(60)}`);
  expect(game.play('100 -').the('walker').x).toBe(50.5);
  expect(game.play('200 R').the('walker').x).toBeLessThan(50.5);
});

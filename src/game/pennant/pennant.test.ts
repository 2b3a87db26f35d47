import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../catalogue.ts';
import { level, sky } from '../playground.ts';

/** Pip starts beside the pennant, and has taken it by the time that the test begins. */
const holding = (text, options) =>
  level(text, options)
    .until('R', (game) => game.count('power-up'))
    .play('10 -');
const floor = (cells) => `${sky(8)}🙂🎏${cells}\n${'🟩'.repeat(24)}`;
const isIn = (state) => (game) => game.the('pennant').state === state;
const cliff = (wall) => `${sky(5)}${`⬜⬜⬜${wall}\n`.repeat(14)}🙂🎏⬜${wall}\n🟩🟩🟩🟩`;

describe('a throw', () => {
  it('flies level for seven tiles, and is back in hand within a second', () => {
    const game = holding(floor('')).play('1 T');
    const [from, { y }] = [game.progress.tick, game.the('pennant')];
    const turn = game.until('-', isIn('returning')).the('pennant');
    expect(turn.x + turn.width / 2 - game.hero.x).toBeCloseTo(7, 0);
    expect(turn.y).toBe(y);
    expect(game.until('-', isIn('carried')).progress.tick - from).toBeLessThan(45);
  });

  it.each([
    ['🟩', 'stick'],
    ['📦', 'stick'],
    ['🧱', 'stick'],
    ['🧊', 'glance'],
    ['🔩', 'glance'],
    ['🚧', 'glance'],
  ])('at %s: %s', (wall, cue) => {
    const { cues } = holding(floor(`⬜⬜${wall}`)).play('1 T, 30 -');
    expect(cues.filter((name) => name === 'stick' || name === 'glance')).toEqual([cue]);
  });

  it('does nothing without the pennant', () => {
    expect(level('🙂\n🟩').play('5 T').count('throw')).toBe(0);
  });

  it('pressed just before the catch, happens at the catch', () => {
    const game = holding(floor('⬜⬜🔩')).play('1 T').until('-', isIn('returning')).play('1 T');
    expect(
      game
        .until('-', () => game.count('catch'))
        .play('1 -')
        .count('throw'),
    ).toBe(2);
  });

  it('in the air holds the hero up, but only once', () => {
    const game = holding(cliff('🔩')).play('16 RJ, 6 J, 1 T');
    const { y } = game.hero;
    expect(game.play('8 -').hero.y).toBeLessThanOrEqual(y);
    expect(game.play('6 -, 1 T, 6 -').count('throw')).toBe(2);
    expect(game.hero.y).toBeGreaterThan(y + 0.3);
  });
});

describe('stuck in a wall', () => {
  const mounted = () => holding(cliff('🟩')).play('20 RJ, 1 RT, 10 -');

  it('it catches the hero who threw it', () => {
    expect(mounted().hero).toMatchObject({
      grounded: true,
      ground: mounted().the('pennant').entity,
    });
  });

  it('a jump from it goes higher than one from the ground', () => {
    const game = mounted();
    const { y } = game.hero;
    expect(y - game.play('30 J').peak).toBeCloseTo(4.8, 0);
  });

  it('it is one-way, and can be dropped through', () => {
    const game = mounted();
    const { y } = game.hero;
    expect(game.play('2 DJ, 40 -').hero.y).toBe(20);
    expect(game.play('22 J, 30 -').hero.y).toBeCloseTo(y);
  });

  it('jump, recall, throw and land chain up a sheer cliff, but not up metal', () => {
    const climb = (wall) =>
      holding(cliff(wall))
        .play('20 RJ')
        .play(Array(3).fill('1 RT, 3 R, 4 RJ, 1 RJT, 17 RJ').join());
    expect(climb('🟩').peak).toBeLessThan(5);
    expect(climb('🔩').peak).toBeGreaterThan(13);
  });

  it('it rides along in a lift, and so does whoever is on it', () => {
    const game = holding(`define: 🛗 = ↕️ speed=1 distance=6\n${sky(8)}🙂🎏🛗\n🟩🟩🟩`);
    game
      .play('10 R, 5 J')
      .until('-', ({ hero }) => Math.abs(hero.y - 0.2 - game.the('lift').y) < 0.2)
      .play('1 T, 20 -');
    const { y } = game.hero;
    expect(game.the('pennant').state).toBe('bent');
    expect(game.play('120 -').hero.y).toBeLessThan(y - 2);
  });

  it('it comes back when its block goes', () => {
    const game = holding(floor('⬜🟥')).play('1 T, 20 -');
    expect(game.the('pennant').state).toBe('stuck');
    expect(game.play('120 -').the('pennant').state).toBe('carried');
  });
});

describe('out and back', () => {
  it('it gathers coins and keys, but no gem', () => {
    const game = holding(floor('⬜🟡🔑💎🟡')).play('1 T, 50 -');
    expect([game.progress.coins, game.hero.keys, game.progress.gems]).toEqual([2, 1, 0]);
  });

  it('it turns a switch on, but not a plate', () => {
    const game = holding(floor('⬜🔘🔲')).play('1 T, 50 -');
    expect([game.count('switch'), game.count('plate')]).toEqual([1, 0]);
  });

  it('it is called back through walls, from any distance, within a second', () => {
    const game = holding(`${sky(4)}🟩🙂🎏${'⬜'.repeat(20)}🔩\n${'🟩'.repeat(120)}`).play(
      '1 LT, 120 R, 20 RJ, 500 R',
    );
    expect(game.hero.x - game.the('pennant').x).toBeGreaterThan(80);
    expect(game.play('1 T, 60 -').the('pennant').state).toBe('carried');
  });

  it('it knocks a boulder away, and pulls a crate closer', () => {
    expect(holding(floor('⬜⬜🟤')).play('1 T, 60 -').the('boulder').x).toBeGreaterThan(6);
    expect(holding(floor('⬜⬜⬜⬜📦')).play('1 T, 20 -, 1 T, 60 -').the('crate').x).toBeLessThan(
      5.5,
    );
  });

  it('it bats a seed away', () => {
    const game = holding(floor(`${'⬜'.repeat(8)}🌻`)).until('-', (game) => game.count('attack'));
    expect(game.play('30 -, 1 T, 30 -').cues.filter((name) => name === 'shot-pop')).toHaveLength(1);
    expect(game.the('shooter').state).not.toBe('stun');
  });

  it('it flips a spiny, which is then harmless and can be stomped', () => {
    const flipped = () => holding(floor('⬜⬜⬜🦔')).play('1 T, 20 -');
    expect(flipped().play('50 R').progress.deaths).toBe(0);
    const game = flipped();
    game
      .play('10 J')
      .until('RJ', ({ hero }) => hero.x > game.the('spiny').x - 0.5)
      .play('30 -');
    expect([game.count('stomp'), game.progress.deaths]).toEqual([1, 0]);
  });

  it.each([
    ['🐌', 'walk'],
    ['🐝', 'fly'],
    ['🐗', 'idle'],
  ])('%s is stunned for three seconds, and goes on from there', (enemy, resting) => {
    const game = holding(floor(`⬜⬜⬜${enemy}`)).play('1 T, 1 -');
    const it = () => game.all(CATALOGUE.find(({ symbol }) => symbol === enemy).kind)[0];
    const { x } = game.play('170 -') && it();
    expect(it().state).toBe('stun');
    game.until('-', () => it().state !== 'stun');
    expect(it().state).toBe(resting);
    expect(Math.abs(it().x - x)).toBeLessThan(0.1);
  });
});

describe('planted', () => {
  it('it holds a plate down until it is called', () => {
    const game = holding(floor('🔲⬜⬜🚧')).play('12 R, 1 DT, 50 R');
    expect(game.hero.x).toBeGreaterThan(6);
    expect(game.play('1 T, 5 -').the('gate').state).toBe('closed');
  });

  it('from the air it drops, and comes back if there is no ground', () => {
    const game = holding(`${sky(4)}🙂🎏⬜⬜⬜⬜⬜⬜\n🟩🟩⬜⬜⬜🟩🟩🟩`).play(
      '14 RJ, 1 RJDT, 16 RJ, 90 -',
    );
    expect([game.count('plant'), game.count('catch'), game.progress.deaths]).toEqual([0, 1, 0]);
  });

  it('it is back in hand after a death', () => {
    expect(holding(floor('')).play('1 DT, 10 -, 1 K, 40 -').the('pennant').state).toBe('carried');
  });
});

describe('as a sail', () => {
  const LEDGE = `${sky(5)}🟩🙂🎏\n🟩🟩🟩\n${sky(6)}${'🟩'.repeat(50)}`;
  const landing = (game) => game.play('2 RJ').until('RJ', ({ hero }) => hero.grounded).hero.x;

  it('it carries a held jump far from a ledge, but not once it has been thrown', () => {
    expect(landing(holding(LEDGE))).toBeGreaterThan(28);
    expect(landing(holding(LEDGE).play('1 LT, 9 -, 4 R'))).toBeLessThan(13);
  });

  it('it leaves a jump on the flat as it was', () => {
    expect(holding(floor('')).play('60 RJ').count('sail')).toBe(0);
  });

  it('a fresh press opens it at once', () => {
    expect(holding(floor('')).play('20 J, 4 -, 10 J').hero).toMatchObject({
      state: 'glide',
      vy: 2.4,
    });
  });

  it('it rides an updraft higher', () => {
    const peak = (buttons) =>
      holding(`${sky(8)}${'⬜⬜💨\n'.repeat(5)}🙂🎏💨\n🟩🟩🟩`).play(`12 R, 90 ${buttons}`).peak;
    expect(peak('J')).toBeLessThan(peak('-') - 2);
  });
});

it('it is hoisted at the flag, wherever it was left', () => {
  const game = holding(floor('⬜⬜🏁')).play('1 DT, 40 R');
  expect(game.the('pennant')).toMatchObject({ state: 'hoisted', x: 4.5 });
});

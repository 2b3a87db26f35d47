import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../assists.ts';
import { strike } from '../enemies/behaviours/combat.ts';
import { level, sky, type Playground } from '../playground.ts';
import { Boss } from './boss.ts';

const INVINCIBLE = { assists: { ...NO_ASSISTS, invincible: true } };
const FLOOR = '🟩'.repeat(23);
const WALLS = `🟩${'⬜'.repeat(21)}🟩\n`;
const arena = (row: string): string => `${sky(8)}${WALLS}${WALLS}🟩${row}🟩\n${FLOOR}`;

const BOAR = arena('⬜⬜⬜⬜🙂⬜⬜⬜⬜⬜🐷⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁');
const TOAD = arena('🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜👑⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁');
const EMPEROR = arena('⬜⬜⬜⬜⬜⬜⬜🙂⬜⬜🐧⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁');
const BIRD = `${sky(4)}${'⬜'.repeat(11)}🦅\n${sky(5)}⬜⬜⬜⬜⬜🙂${'⬜'.repeat(16)}🏁\n${FLOOR}`;
const FIGHTS = { 'boar-king': BOAR, 'toad-king': TOAD, emperor: EMPEROR, 'storm-bird': BIRD };

const is = (kind: string, state: string) => (game: Playground) =>
  game.all(kind).some((one) => one.state === state);
const howMany = (game: Playground, kind: string, state: string): number =>
  game.all(kind).filter((one) => one.state === state).length;
const bossOf = (game: Playground, kind: string) => game.world.read(game.the(kind).entity, Boss);

/** Skips to a phase, counted from 1, by striking the boss as a boulder would. */
function inPhase(phase: number, kind: keyof typeof FIGHTS): Playground {
  const game = level(FIGHTS[kind], INVINCIBLE).until('-', is(kind, 'idle'));
  for (let hit = 1; hit < phase; hit++) {
    strike(game.world, game.the(kind).entity, 'defeat');
    game.until('-', is(kind, 'idle'));
  }
  return game;
}

/** The moves made until the boss stuns itself or bowls, with the ticks of warning before each. */
function routineOf(game: Playground, kind: string): { move?: string; warning: number }[] {
  const moves = [];
  while (!is(kind, 'stun')(game) && moves.at(-1)?.move !== 'bowl') {
    const since = game.until('-', is(kind, 'warn')).progress.tick;
    game.until('-', is(kind, 'attack'));
    moves.push({ move: bossOf(game, kind)?.move, warning: game.progress.tick - since });
    game.until('-', () => !bossOf(game, kind)?.isAttacking);
  }
  return moves;
}

/** Leaps from a few tiles away, and steers onto it. */
function pounce(game: Playground, kind: string): Playground {
  const gap = (): number => game.the(kind).x - game.hero.x;
  const towards = (): string => (Math.abs(gap()) < 0.3 ? '' : gap() > 0 ? 'R' : 'L');
  game.until(towards(), () => Math.abs(gap()) < 3.5);
  for (let tick = 0; tick < 45 && is(kind, 'stun')(game); tick++) game.play(`1 J${towards()}`);
  return game;
}

const dodgeBoar = (game: Playground): Playground =>
  game
    .until(
      '-',
      () => is('boar-king', 'attack')(game) && game.the('boar-king').x - game.hero.x < 3.5,
    )
    .play('40 J')
    .until('-', is('boar-king', 'stun'));

describe('every boss', () => {
  it.each([
    ['boar-king', 1, 'ram'],
    ['boar-king', 2, 'ram ram'],
    ['boar-king', 3, 'ram ram ram'],
    ['toad-king', 1, 'hop hop hop hop hop'],
    ['toad-king', 2, 'slam hop hop hop hop hop'],
    ['toad-king', 3, 'slam slam hop hop hop hop hop'],
    ['emperor', 1, 'slide bowl'],
    ['emperor', 2, 'slide volley bowl'],
    ['emperor', 3, 'slide slide volley bowl'],
    ['storm-bird', 1, 'dive storm'],
    ['storm-bird', 2, 'storm dive storm'],
    ['storm-bird', 3, 'dive storm dive storm'],
  ] as const)('warns for half a second: %s, phase %i, %s', (kind, phase, moves) => {
    const routine = routineOf(inPhase(phase, kind), kind);
    expect(routine.map(({ move }) => move).join(' ')).toBe(moves);
    expect(Math.min(...routine.map(({ warning }) => warning))).toBeGreaterThanOrEqual(30);
  });

  it('waits until the hero is in its arena', () => {
    const game = level(`${sky(3)}🙂${'⬜'.repeat(16)}🐷\n${FLOOR}`).play('200 -');
    expect(game.the('boar-king').state).toBe('wait');
    expect(game.play('45 R').the('boar-king').state).toBe('roar');
  });

  it('kills a hero who lands on it before it is stunned', () => {
    const game = level(BOAR).until('-', is('boar-king', 'idle')).play('6 R, 36 RJ, 12 -');
    expect(game.progress.deaths).toBe(1);
    expect(game.count('boss-hit')).toBe(0);
  });

  it('takes one hit from a stomp, and spares a hero who falls back on it', () => {
    const game = pounce(dodgeBoar(level(BOAR)), 'boar-king');
    game.until('-', is('boar-king', 'warn'));
    expect(Math.abs(game.hero.x - game.the('boar-king').x)).toBeLessThan(1.2);
    expect(bossOf(game, 'boar-king')?.hits).toBe(1);
    expect(game.progress.deaths).toBe(0);
  });

  it('comes round if it is left alone', () => {
    const game = dodgeBoar(level(BOAR)).until('-', ({ progress }) => progress.deaths);
    expect(game.count('attack')).toBe(2);
  });

  it('goes home after a death, with its hits and without its missiles', () => {
    const game = inPhase(2, 'boar-king').until('-', is('burr', 'warn'));
    game.play('1 K').until('-', () => game.count('respawn'));
    expect(game.the('boar-king').x).toBe(11.5);
    expect(bossOf(game, 'boar-king')?.hits).toBe(1);
    expect(howMany(game, 'burr', 'hidden')).toBe(3);
  });

  it('keeps the flag furled until its third hit, and then stays beaten', () => {
    const game = inPhase(3, 'boar-king').until('-', is('boar-king', 'stun'));
    expect(game.the('flag').state).toBe('furled');
    const boss = game.the('boar-king');
    game.until(boss.x > game.hero.x ? 'R' : 'L', () => Math.abs(boss.x - game.hero.x) < 0.5);
    game.play('50 J, 1 K, 40 -');
    expect(game.count('boss-defeat')).toBe(1);
    expect(game.all('boar-king')).toEqual([]);
    expect(game.the('flag').state).toBe('ready');
  });
});

describe('the boar king', () => {
  it('is jumped over, and stuns himself on the wall', () => {
    const game = dodgeBoar(level(BOAR));
    expect(game.the('boar-king').x).toBeCloseTo(2.15);
    expect(game.progress.deaths).toBe(0);
  });

  it.each([
    [2, 1],
    [3, 3],
  ])('in phase %i shakes down %i burrs, one over the hero', (phase, burrs) => {
    const game = inPhase(phase, 'boar-king').until('-', is('burr', 'warn'));
    expect(howMany(game, 'burr', 'warn')).toBe(burrs);
    expect(game.all('burr').map(({ x }) => x)).toContain(game.hero.x);
    game.until('-', () => game.count('shot-pop'));
    expect(game.the('burr').y).toBeCloseTo(game.hero.y);
  });
});

describe('the toad king', () => {
  const waveIsNear = (game: Playground): boolean =>
    game.all('shock-wave').some(({ x, state }) => state === 'fly' && x - game.hero.x < 2);

  it('sends a wave each way when he lands, which must be jumped', () => {
    const game = level(TOAD).until('-', is('shock-wave', 'fly'));
    expect(howMany(game, 'shock-wave', 'fly')).toBe(2);
    expect(game.until('-', waveIsNear).play('30 J').progress.deaths).toBe(0);
    expect(level(TOAD).until('-', waveIsNear).play('30 -').progress.deaths).toBe(1);
  });

  it('is stunned by a spring, and thrown clear of it', () => {
    const game = level(arena('🙂⬜⬜⬜⬜⬜🌀⬜⬜⬜👑⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁'));
    pounce(game.until('-', is('toad-king', 'stun')).play('30 -, 10 R'), 'toad-king');
    expect(game.count('boss-slam')).toBe(0);
    expect(game.count('boss-hit')).toBe(1);
  });
});

describe('the emperor', () => {
  it('is bowled over by his own snowball, and can then be stomped', () => {
    const game = inPhase(1, 'emperor').until('-', is('snowball', 'fly'));
    game.until('-', () => Math.abs(game.the('snowball').x - game.hero.x) < 3.5).play('50 J');
    expect(game.count('rebound')).toBe(1);
    game.until('-', is('emperor', 'stun')).until('-', ({ hero }) => hero.grounded);
    expect(pounce(game, 'emperor').count('boss-hit')).toBe(1);
  });

  it('never tires by himself', () => {
    expect(inPhase(1, 'emperor').play('1200 -').count('boss-stun')).toBe(0);
  });

  it('lobs hail to land on the hero and to either side', () => {
    const game = inPhase(2, 'emperor').until('-', is('hailstone', 'fly')).play('100 -');
    const misses = game.all('hailstone').map(({ x }) => Math.round(Math.abs(x - game.hero.x)));
    expect(misses.slice(0, 3)).toEqual([4, 0, 4]);
  });
});

describe('the storm bird', () => {
  it('dives at where the hero was', () => {
    const warned = (): Playground => level(BIRD).until('-', is('storm-bird', 'warn'));
    expect(warned().play('90 -').progress.deaths).toBe(1);
    expect(warned().play('20 L, 70 -').progress.deaths).toBe(0);
  });

  it('marks where lightning will strike, then hangs spent in her cell', () => {
    const marked = (): Playground =>
      level(BIRD)
        .until('-', is('storm-bird', 'warn'))
        .play('20 L')
        .until('-', is('lightning', 'warn'));
    expect(marked().play('45 -').progress.deaths).toBe(0);
    expect(marked().play('55 -').progress.deaths).toBe(1);
    const game = marked().play('30 -, 12 R').until('-', is('storm-bird', 'stun'));
    expect(game.progress.deaths).toBe(0);
    expect(game.the('storm-bird').x).toBeCloseTo(11.5);
  });

  it('sweeps the whole arena in her last phase', () => {
    const game = inPhase(3, 'storm-bird').until('-', is('lightning', 'warn'));
    expect(howMany(game, 'lightning', 'warn')).toBeGreaterThanOrEqual(7);
  });
});

import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../../assists.ts';
import { strike } from '../../enemies/behaviours/combat.ts';
import { Heroes, heroOf } from '../../hero/hero.ts';
import { holding, sky, type Playground } from '../../playground.ts';
import { Boss } from '../boss.ts';

const INVINCIBLE = { assists: { ...NO_ASSISTS, invincible: true } };
/** The four arenas have their middles at x 10.5, 41.5, 72.5 and 103.5. The floor is at y 60. */
const LAIR = [
  sky(15),
  `${'⬜'.repeat(93)}${'🟫'.repeat(5)}\n`,
  sky(43),
  `⬜⬜⬜⬜🙂🎏${'⬜'.repeat(11)}🐲\n`,
  '🟩'.repeat(115),
].join('');

const bossOf = (game: Playground) => game.world.read(game.the('dragon').entity, Boss);
const doing = (move: string, state: string) => (game: Playground) =>
  bossOf(game)?.move === move && game.the('dragon').state === state;
const flying = (kind: string) => (game: Playground) =>
  game.all(kind).find(({ state }) => state === 'fly');

function moveHero(game: Playground, x: number, y: number, player = 0): Playground {
  Object.assign(heroOf(game.world, player).box, { x, y });
  return game.play('2 -');
}

/** Skips to an act, by striking him as a boulder would. */
function inAct(act: number, options: object = INVINCIBLE): Playground {
  const game = holding(LAIR, options).waitFor('dragon', 'idle');
  for (let hit = 1; hit <= act; hit++) {
    strike(game.world, game.the('dragon').entity, 'defeat');
    game.waitFor('dragon', 'wait');
    for (const { player } of game.world.queryAll(Heroes))
      moveHero(game, 31 * hit + 5, 60, player.index);
    game.waitFor('dragon', 'idle');
  }
  return game;
}

/** Holds jump, and steers on to his head. */
function sailOnTo(game: Playground): Playground {
  const hits = bossOf(game)?.hits;
  for (
    let tick = 0;
    tick < 300 && game.all('dragon').length > 0 && bossOf(game)?.hits === hits;
    tick++
  ) {
    const { x, y, height } = game.the('dragon');
    const isAbove = game.hero.y < y - height;
    game.play(
      !isAbove ? '1 J' : Math.abs(x - game.hero.x) < 1 ? '1 -' : x > game.hero.x ? '1 RJ' : '1 LJ',
    );
  }
  return game;
}

describe('the dragon', () => {
  it.each([0, 1, 2, 3])('warns for half a second of every move in act %i', (act) => {
    const game = inAct(act);
    for (let move = 0; move < 4; move++) {
      const since = game.waitFor('dragon', 'warn').progress.tick;
      expect(game.waitFor('dragon', 'attack').progress.tick - since).toBeGreaterThanOrEqual(30);
    }
  });

  it('collapses when four of his fireballs have been batted back', () => {
    const game = inAct(0);
    for (let ball = 0; ball < 4; ball++) {
      expect(game.count('boss-stun')).toBe(0);
      game
        .until('-', () => (flying('fireball')(game)?.x ?? Infinity) - game.hero.x < 6)
        .play('1 T, 50 -');
    }
    expect(game.the('dragon')).toMatchObject({ state: 'stun', height: 1.7 });
  });

  it('burns a hero who does nothing about a fireball', () => {
    expect(inAct(0, {}).until('-', flying('fireball')).play('100 -').progress.deaths).toBe(1);
  });

  const pounced = (plant: string): Playground =>
    inAct(1)
      .until('-', doing('pounce', 'warn'))
      .play(`${plant}, 25 R`)
      .waitFor('landing-mark', 'warn')
      .play('30 R')
      .waitFor('dragon', 'stuck');

  it('shrugs off a throw when he has pounced, but not a recall through his back', () => {
    expect(pounced('1 -').play('1 LT, 60 -').count('boss-stun')).toBe(0);
    expect(pounced('1 DT').play('1 T, 30 -').count('boss-stun')).toBe(1);
  });

  it('is then too tall to stomp, except from the pennant in his belly', () => {
    const stunned = (): Playground => pounced('1 DT').play('1 T, 50 -');
    expect(stunned().play('6 L, 22 LJ, 40 J').count('boss-hit')).toBe(1);
    const game = stunned().play('1 LT, 15 -');
    game.until('L', () => game.hero.x < game.the('pennant').x + 0.5).play('10 -, 3 J, 30 -');
    expect(sailOnTo(game).count('boss-hit')).toBe(2);
  });

  it('lights a blaze whose heat lifts a sail above him, and nothing else', () => {
    const lit = (): Playground => inAct(2).waitFor('dragon', 'stun');
    expect(lit().play('15 J, 100 -').peak).toBeGreaterThan(56);
    expect(sailOnTo(lit()).count('boss-hit')).toBe(3);
  });

  it('takes the pennant in the shaft, and gives it back to a hero who leaves', () => {
    const game = inAct(3).play('1 T, 30 -');
    expect(game.the('pennant').state).toBe('stolen');
    expect(game.play('240 L').the('pennant').state).toBe('carried');
  });

  it.each([1, 2])(
    'is beaten by a leap for the pennant, and a sail on the eruption: %i playing',
    (players) => {
      const game = inAct(3, { ...INVINCIBLE, players });
      expect(game.all('pennant').every(({ state }) => state === 'stolen')).toBe(true);
      for (let player = 0; player < players; player++) moveHero(game, 96, 15, player);
      game.until('-', doing('dangle', 'attack')).play('120 -, 14 R');
      game.until('RJ', () => game.count('erupt')).play('30 J');
      expect(game.all('pennant').every(({ state }) => state === 'carried')).toBe(true);
      expect(sailOnTo(game.play('20 J')).count('boss-defeat')).toBe(1);
    },
  );
});

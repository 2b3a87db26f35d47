import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../assists.ts';
import { heroOf } from '../hero/hero.ts';
import { isCarrying } from '../pennant/state.ts';
import { level, onFloor, sky } from '../playground.ts';
import { Hitbox } from '../thing.ts';

const two = (text, options = {}) => level(text, { players: 2, ...options });
const needingTwo = (text) => level(`players: 2\n${text}`);
const carriers = ({ world }) =>
  [0, 1].map((player) => isCarrying(world, heroOf(world, player).entity));
const rejoined = (game) => game.count('rejoin');

describe('with two heroes', () => {
  it('each follows its own buttons', () => {
    const game = two('⬜⬜⬜🙂⬜⬜⬜\n🟩🟩🟩🟩🟩🟩🟩').play('15 L RJ');
    expect(game.heroOf(0)).toMatchObject({ facing: -1, grounded: true });
    expect(game.heroOf(1)).toMatchObject({ facing: 1, grounded: false });
  });

  it('a power-up goes to both', () => {
    const game = two(onFloor('🙂🍄')).play('20 - R, 20 J J');
    expect(game.heroOf(0).y).toBe(game.heroOf(1).y);
    expect(game.hero.y).toBeLessThan(9 - 4);
  });

  it('a key that one took opens a door for the other, once, though its taker is down', () => {
    const game = two(onFloor('🚪🚪⬜⬜🙂🔑🔺')).play('20 - R, 50 L -');
    expect(game.progress.deaths).toBe(1);
    expect(game.all('door').map(({ state }) => state)).toEqual(['closed', 'open']);
    expect([game.heroOf(0).keys, game.heroOf(1).keys]).toEqual([0, 0]);
  });

  it('either can take the flag, and one who is down comes to cheer', () => {
    const game = two(onFloor('🔺🙂⬜⬜🏁')).play('30 L R');
    expect(game.progress).toMatchObject({ won: true, deaths: 1 });
    expect(game.play('70 - -').hero.state).toBe('cheer');
  });

  it('each has its own assists', () => {
    const partnerAssists = { ...NO_ASSISTS, invincible: true };
    const game = two(onFloor('🙂🔺'), { partnerAssists }).play('20 R R');
    expect([game.heroOf(0).state, game.heroOf(1).state]).toEqual(['dead', 'run']);
  });

  it('one bounces off the head of the other with jump held, and otherwise passes through', () => {
    expect(9 - two(onFloor('🙂')).play('90 J -').peak).toBeGreaterThan(5);
    expect(two(onFloor('🙂')).play('20 J -, 70 - -').count('boost')).toBe(0);
  });

  it('a head in the air gives no bounce', () => {
    expect(two(onFloor('🙂')).play('14 - J, 30 J J').count('boost')).toBe(0);
  });

  it('each gets a pennant, and can stand on the other one', () => {
    const wall = '⬜⬜⬜⬜🟩\n';
    const game = two(`${sky(3)}${wall.repeat(5)}🙂🎏⬜⬜🟩\n🟩🟩🟩🟩🟩`).play('40 R R');
    expect(carriers(game)).toEqual([true, true]);
    game.play('10 - J, 1 - JT, 50 - L, 25 J -, 30 - -');
    expect(game.hero.ground).toBe(game.all('pennant').find(({ state }) => state === 'bent').entity);
    expect(carriers(game)).toEqual([true, false]);
  });

  it('a coin that both touch at once counts once', () => {
    expect(two('🙂🟡\n🟩🟩').play('20 R R').progress.coins).toBe(1);
  });

  it('an enemy goes for the nearer', () => {
    const game = two(
      `${sky(3)}⬜⬜⬜⬜🙂⬜⬜⬜⬜⬜\n🟫🟫🟫🟫🟫🟫🟫🟫🟫🟫\n⬜⬜⬜⬜🌻⬜⬜⬜⬜⬜\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`,
    );
    game.play('10 - R, 20 L -, 1 L -, 39 - -');
    expect(game.heroOf(0).x).toBeLessThan(2);
    expect(game.the('shooter')).toMatchObject({ state: 'warn', facing: 1 });
  });

  it('what is near either is awake', () => {
    const game = needingTwo(`🙂⬜🟩🐌⬜⬜${'⬜'.repeat(70)}🟩🐌⬜⬜\n${'🟩'.repeat(80)}`);
    const places = () => game.all('walker').map(({ x }) => x);
    game.play('1 -').world.require(heroOf(game.world, 1).entity, Hitbox).x = 70;
    const before = places();
    game.play('10 - -');
    expect(places().filter((x, index) => x !== before[index])).toHaveLength(2);
  });
});

describe('floating back', () => {
  it('brings one who has died to the other, and leaves the level as it is', () => {
    const game = two(onFloor('🙂📦')).play('40 R -, 1 - K, 70 - -');
    expect(game.heroOf(1)).toMatchObject({ x: game.hero.x, y: 9, state: 'idle' });
    expect(game.the('crate').x).toBeGreaterThan(3);
  });

  it('ends at the checkpoint, with the level reset, if the other goes down too', () => {
    const game = two(onFloor('🙂📦')).play('40 R -, 1 - K, 40 - -, 1 K -, 35 - -');
    expect([game.heroOf(0).x, game.heroOf(1).x, rejoined(game)]).toEqual([0.5, 0.5, 0]);
    expect(game.the('crate').x).toBeCloseTo(1.5);
  });

  it('waits for the other to land, but takes under two seconds even so', () => {
    const game = two(`🙂\n${sky(60)}🟩`).play('1 - K, 80 - -');
    expect(rejoined(game)).toBe(0);
    expect(game.play('38 - -').heroOf(1)).toMatchObject({ state: 'fall', vy: game.hero.vy });
  });

  it.each([
    ['R -', 1],
    ['- R', 0],
    ['L -', 1],
  ])('fetches whoever stays behind when the buttons are %s', (buttons, straggler) => {
    const game = two(`${'⬜'.repeat(50)}🙂\n${'🟩'.repeat(100)}`);
    game.until(buttons, () => game.count('float'));
    expect(game.heroOf(straggler).state).toBe('float');
    game.until(buttons, rejoined);
    expect([game.heroOf(0).x - game.heroOf(1).x, game.progress.deaths]).toEqual([0, 0]);
  });

  it('fetches one who gets nowhere, when the other turns back', () => {
    const game = two(`🙂\n${'🟩'.repeat(50)}`).play('300 R R');
    game.until('L D', () => game.count('float'));
    expect(game.heroOf(1).state).toBe('float');
  });

  it('fetches one who drops back down a shaft, and not the one who stays at the top', () => {
    const game = two(`⬜\n🪜🟩\n${'🪜\n'.repeat(20)}🪜🙂⬜\n🟩🟩🟩`);
    game.play('8 L L').until('U U', () => game.hero.y <= 1);
    game.until('R U', () => game.count('float'));
    expect(game.hero.state).toBe('float');
  });

  it('takes one back to the other when lava has covered the start', () => {
    const game = two(`⬜\n${'🪜\n'.repeat(14)}🪜🙂\n🟩🟩\n🌋🌋`);
    game.play('8 L L, 260 U U, 1 - K').until('- -', rejoined);
    expect(game.heroOf(1).y).toBe(game.hero.y);
  });
});

describe('in a level that needs two', () => {
  const GATED = '🔺🔲🙂⬜🚧⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜';
  const passGate = (game) => game.play('7 - L, 60 R -');

  it('a death does not carry a hero through a gate', () => {
    const game = passGate(needingTwo(onFloor(GATED))).until(
      '- L',
      ({ progress }) => progress.deaths,
    );
    expect(game.until('- -', rejoined).heroOf(1).x).toBeCloseTo(1.5, 0);
  });

  it('nor does giving up, which leads to the checkpoint', () => {
    const game = passGate(needingTwo(onFloor(GATED))).play('1 - K');
    expect(game.until('- -', rejoined).heroOf(1).x).toBe(2.5);
  });

  it('no distance fetches a hero', () => {
    const game = needingTwo(`🙂\n${'🟩'.repeat(60)}`).play('400 R -');
    expect(game.count('float')).toBe(0);
  });

  it('a checkpoint fetches the other hero, but not off a plate', () => {
    const game = passGate(needingTwo(onFloor(`${GATED}🚩`))).play('100 R -');
    expect([game.count('checkpoint'), game.count('float')]).toEqual([1, 0]);
    expect(game.play('10 - R').until('- -', rejoined).heroOf(1).x).toBe(15.5);
    expect(game.play('100 - -').count('float')).toBe(1);
  });

  it('a doorway takes only the one who asks, where elsewhere it takes both', () => {
    const through = (game) => game.play('7 R -, 2 U -').heroOf(1).x;
    const text = onFloor('🙂🕳️⬜⬜⬜⬜🕳️');
    expect([through(needingTwo(text)), through(two(text))]).toEqual([0.5, 6.5]);
  });

  it('one pennant is passed to and fro by throwing it', () => {
    const game = needingTwo(onFloor('🙂⬜🎏')).play('45 R -');
    expect(carriers(game)).toEqual([true, false]);
    expect(carriers(game.play('1 LT -, 30 - -'))).toEqual([false, true]);
    expect(carriers(game.play('1 T -, 30 - -'))).toEqual([false, true]);
    expect(carriers(game.play('1 - RT, 30 - -'))).toEqual([true, false]);
  });

  it('a throw is not caught by a hero who stands with the thrower', () => {
    const game = needingTwo(onFloor('🙂⬜🎏')).play('45 R R, 1 T -, 60 - -');
    expect(carriers(game)).toEqual([true, false]);
  });
});

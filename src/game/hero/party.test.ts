import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';
import { Hitbox } from '../thing.ts';
import { heroOf } from './hero.ts';

const two = (text) => level(text, { players: 2 });

describe('with two heroes', () => {
  it('each follows its own buttons', () => {
    const game = two('⬜⬜⬜🙂⬜⬜⬜\n🟩🟩🟩🟩🟩🟩🟩').play('15 L RJ');
    expect(game.heroOf(0)).toMatchObject({ facing: -1, grounded: true });
    expect(game.heroOf(1)).toMatchObject({ facing: 1, grounded: false });
  });

  it('a key and a power-up belong to whoever took them', () => {
    const game = two(`${sky(7)}🚪🙂🔑🍄🟩\n🟩🟩🟩🟩🟩`).play('30 L R, 20 J J');
    expect([game.heroOf(0).keys, game.heroOf(1).keys]).toEqual([0, 1]);
    expect(game.the('door').state).toBe('closed');
    expect(game.heroOf(1).y).toBeLessThan(game.heroOf(0).y - 1);
  });

  it('a coin that both touch at once counts once', () => {
    expect(two('🙂🟡\n🟩🟩').play('20 R R').progress.coins).toBe(1);
  });

  it('one comes back alone, and the level is reset only when both are down', () => {
    const game = two('🙂📦⬜⬜⬜⬜\n🟩🟩🟩🟩🟩🟩').play('40 R -, 1 - K, 40 - -');
    expect(game.count('respawn')).toBe(1);
    expect(game.the('crate').x).toBeGreaterThan(3);
    expect(game.play('1 K K, 40 - -').the('crate').x).toBeCloseTo(1.5);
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
    const game = two(`🙂⬜🟩🐌⬜⬜${'⬜'.repeat(70)}🟩🐌⬜⬜\n${'🟩'.repeat(80)}`);
    const places = () => game.all('walker').map(({ x }) => x);
    game.play('1 -').world.require(heroOf(game.world, 1).entity, Hitbox).x = 70;
    const before = places();
    game.play('10 - -');
    expect(places().filter((x, index) => x !== before[index])).toHaveLength(2);
  });
});

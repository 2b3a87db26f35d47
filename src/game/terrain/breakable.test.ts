import { describe, expect, it } from 'vitest';
import { checkLevel, countKinds } from '../../level/check.ts';
import { readLevel } from '../../level/read.ts';
import { CATALOGUE } from '../catalogue.ts';
import { level, sky } from '../playground.ts';

const floor = (cells) => `${sky(2)}${cells}\n${'🟩'.repeat(14)}`;
const states = (game) => game.all('breakable').map(({ state }) => state);
const GIVE_UP = '1 K, 40 -';

describe('a breakable block', () => {
  it('is broken from below, one layer to a jump', () => {
    const game = level('🪨\n🪨\n⬜\n🙂\n🟩').play('40 J');
    expect(states(game)).toEqual(['whole', 'broken']);
    expect(states(game.play('1 -, 40 J'))).toEqual(['broken', 'broken']);
  });

  it('is not broken by landing on it, or by running into it', () => {
    expect(level('🙂⬜🪨\n🪨🪨🪨').play('60 J, 30 R').count('smash')).toBe(0);
  });

  it('is dashed through', () => {
    const game = level(floor('🙂⚡🪨🪨')).play('20 R, 12 RX');
    expect(states(game)).toEqual(['broken', 'broken']);
    expect(game.hero.x).toBeGreaterThan(4);
  });

  it('lets the pennant through to the wall behind', () => {
    const game = level(floor('🙂🎏⬜🪨🪨🟩')).play('10 R, 1 T, 20 -');
    expect([...states(game), game.the('pennant').state]).toEqual(['broken', 'broken', 'stuck']);
  });

  it('is dug through by planting', () => {
    const game = level('🙂🎏🟩\n🟩🪨🟩\n🟩🪨🟩\n🟩🟩🟩').play('20 R, 1 DT, 40 -');
    expect([game.hero.y, game.the('pennant').state]).toEqual([3, 'planted']);
  });

  it('gives way to a rolling boulder, and not to a pushed one', () => {
    const hill = '🟤\n↘️\n🟩↘️\n🟩🟩↘️⬜🪨⬜⬜🟩🙂\n🟩🟩🟩🟩🟩🟩🟩🟩🟩';
    expect(states(level(hill).play('120 -'))).toEqual(['broken']);
    expect(states(level(floor('🙂🟤⬜🪨')).play('120 R'))).toEqual(['whole']);
  });

  it('comes back with the hero, unless it was broken before the checkpoint', () => {
    const game = level(floor('🙂⚡🪨⬜⬜⬜🚩⬜🪨')).play('20 R, 12 RX, 40 R, 12 RX');
    expect(states(game)).toEqual(['broken', 'broken']);
    expect(states(game.play(GIVE_UP))).toEqual(['broken', 'whole']);
  });
});

describe('a prize block', () => {
  const holding = (prize) => `define: ❓ = 🎁 prize=${prize}\n❓\n⬜\n🙂\n🟩`;

  it.each(['coin', 'gem', 'key'])('gives its %s to a head bump, and only once', (prize) => {
    const game = level(holding(prize)).play(`40 J, ${GIVE_UP}`);
    expect(game.the('prize-block').state).toBe('empty');
    expect([game.play('40 J').count('smash'), game.count(prize)]).toEqual([2, 1]);
  });

  it('keeps its coin from a pennant that skims it', () => {
    const game = level('⬜⬜⬜🎁⬜\n🙂🎏⬜⬜🔩\n🟩🟩🟩🟩🟩').play('10 R, 1 T, 40 -');
    expect([game.count('catch'), game.progress.coins]).toEqual([1, 0]);
  });

  it('takes back a prize that was left lying', () => {
    const game = level(`define: ❓ = 🎁 prize=gem\n${floor('🙂🎏⬜❓')}`).play(
      `10 R, 1 T, 50 -, ${GIVE_UP}`,
    );
    expect([game.the('prize-block').state, game.progress.gems]).toEqual(['whole', 0]);
    expect(game.play('1 T, 60 R').progress.gems).toBe(1);
  });

  it('can hold the only key to a door', () => {
    const warnings = (prize) =>
      checkLevel(readLevel(`${holding(prize)}🚪🏁`, CATALOGUE).level, CATALOGUE);
    expect([warnings('coin').length, warnings('key').length]).toEqual([1, 0]);
  });

  it("counts in the level's totals", () => {
    const { level } = readLevel(`${holding('gem')}💎🎁`, CATALOGUE);
    expect(countKinds(level, CATALOGUE)).toMatchObject({ gem: 2, coin: 1 });
  });
});

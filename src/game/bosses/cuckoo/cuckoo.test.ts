import { describe, expect, it } from 'vitest';
import { NO_ASSISTS } from '../../assists.ts';
import { holding, type Playground } from '../../playground.ts';
import { Boss } from '../boss.ts';

const INVINCIBLE = { assists: { ...NO_ASSISTS, invincible: true } };
const walled = (cells = '⬜'.repeat(17)): string => `🔩🔩🔩${cells}🔩🔩🔩\n`;
/** The first storey, with a gate on the first hit. Its floor is at y 14, and its ledge at y 9. */
const TOWER = [
  'define: ⛔ = gate channel=cuckoo-1\n',
  walled(`⛔${'⬜'.repeat(15)}🏁`),
  walled().repeat(8),
  walled('🟫'.repeat(17)),
  walled().repeat(3),
  walled(`⬜⬜🙂🎏⬜⬜⬜⬜🐦${'⬜'.repeat(8)}`),
  '🟩'.repeat(23),
].join('');

const moveOf = (game: Playground) => game.world.read(game.the('cuckoo').entity, Boss)?.move;
const jamOverhead = (game: Playground): Playground =>
  game
    .waitFor('cuckoo-arm', 'open')
    .play('10 J, 1 JT, 5 -')
    .until('-', ({ hero }) => hero.grounded);
const onLedge = (options = {}): Playground =>
  jamOverhead(holding(TOWER, { ...INVINCIBLE, ...options })).play('35 J, 1 -, 35 J, 1 T, 20 -');
const chiming = (game: Playground): Playground =>
  game.waitFor('cuckoo-arm', 'open').until('R', ({ hero }) => hero.x > 13);

describe('the cuckoo', () => {
  it('marks its row for over half a second, and pecks a hero who stays in it', () => {
    const game = holding(TOWER).waitFor('cuckoo', 'warn').play('40 -');
    expect(game.the('cuckoo-arm')).toMatchObject({ state: 'warn', width: 17, y: 14 });
    expect(game.play('90 -').progress.deaths).toBe(1);
  });

  it('is jumped over, and its arm does no harm', () => {
    const game = holding(TOWER).waitFor('cuckoo', 'attack');
    game.until('-', () => game.the('cuckoo').x - game.hero.x < 5).play('40 J');
    expect(game.waitFor('cuckoo-arm', 'open').progress.deaths).toBe(0);
  });

  it('has an arm that is a step only while the pennant is in it', () => {
    expect(holding(TOWER, INVINCIBLE).waitFor('cuckoo-arm', 'open').play('50 J').hero.y).toBe(14);
    const game = jamOverhead(holding(TOWER, INVINCIBLE)).play('40 J');
    expect(game.hero.y).toBeCloseTo(11);
    expect(game.play('1 T, 40 -').hero.y).toBe(14);
  });

  it('shakes, and then throws the pennant out', () => {
    const game = jamOverhead(holding(TOWER, INVINCIBLE)).waitFor('cuckoo-arm', 'shaking');
    expect(game.play('50 -').the('pennant').state).toBe('stuck');
    expect(game.play('50 -').the('pennant').state).toBe('carried');
  });

  it('chimes over the top ledge, and is not stunned unless it is jammed', () => {
    const game = onLedge().waitFor('cuckoo-arm', 'open');
    expect(moveOf(game)).toBe('chime');
    expect(game.the('cuckoo')).toMatchObject({ x: 11.5, y: 6.5 });
    expect(game.play('600 -').count('boss-stun')).toBe(0);
  });

  it('goes for the higher of two heroes', () => {
    const game = onLedge({ players: 2 }).waitFor('cuckoo', 'warn');
    expect(game.heroOf(1).y).toBe(14);
    expect(game.the('cuckoo').y).toBeLessThanOrEqual(9);
  });

  it('flees a storey higher after a hit, opens its gate, and leaves a way up that outlasts a death', () => {
    const game = jamOverhead(chiming(onLedge())).play('35 J, 1 -');
    expect(game.the('cuckoo').state).toBe('stun');
    game.until('LJ', ({ hero }) => hero.x < 12).until('J', () => game.count('boss-hit'));
    game.play('1 K, 200 -');
    expect(game.the('cuckoo')).toMatchObject({ state: 'wait', y: 1 });
    expect(game.the('gate').state).toBe('open');
    expect(game.play('35 J, 1 -, 40 J').hero.y).toBe(9);
  });
});

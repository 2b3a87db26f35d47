import { expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const onGround = (row, header = '') => level(`${header}\n${sky(5)}${row}\n${'🟩'.repeat(14)}`);
const THROW = '8 R, 1 T, 14 -';

it('a saw kills at a touch, from above too', () => {
  expect(onGround('🙂⬜⚙️').play('20 R').progress.deaths).toBe(1);
  expect(level('🙂\n⬜\n⚙️\n🟩').play('30 -').progress.deaths).toBe(1);
});

it('the pennant jams it, and it warns before it spins again and throws the pennant back', () => {
  const game = onGround('🙂🎏⬜⬜⬜⚙️🛤️🛤️').play(THROW);
  const { x, state } = game.the('saw');
  expect([state, game.the('pennant').state]).toEqual(['jammed', 'stuck']);
  expect(
    game
      .until('-', () => game.count('warn'))
      .play('30 -')
      .the('saw'),
  ).toMatchObject({ x, state: 'warn' });
  expect(game.play('40 -').the('pennant').state).toBe('carried');
  expect(game.the('saw').x).toBeGreaterThan(x);
});

it('jammed, it can be walked past and stood on', () => {
  expect(onGround('🙂🎏⬜⬜⚙️⬜🏁').play(`${THROW}, 50 R`).progress).toMatchObject({
    won: true,
    deaths: 0,
  });
  const game = onGround('🙂🎏⬜⬜⚙️').play(`${THROW}, 20 RJ, 30 -`);
  expect(game.hero.ground).toBe(game.the('saw').entity);
});

it('calling the pennant back frees it early', () => {
  const game = onGround('🙂🎏⬜⬜⚙️').play(`${THROW}, 1 T, 5 -`);
  expect(game.the('saw').state).toBe('warn');
  expect(game.play('40 -').the('saw').state).toBe('spin');
});

it('the pennant glances off one that cannot be jammed', () => {
  const game = onGround('🙂🎏⬜⬜❓', 'define: ❓ = ⚙️ jam=0').play(THROW);
  expect([game.count('glance'), game.the('saw').state]).toEqual([1, 'spin']);
});

it('after a death it is back in step with the level', () => {
  const row = '🙂🎏⬜⬜⬜⚙️🛤️🛤️';
  const jammed = onGround(row).play(`${THROW}, 1 K, 60 -`);
  expect(jammed.the('saw').x).toBe(onGround(row).play('84 -').the('saw').x);
});

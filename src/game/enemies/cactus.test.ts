import { expect, it } from 'vitest';
import { holding, onFloor } from '../playground.ts';

it('loses its needles to the pennant, and can be walked past until they grow back', () => {
  const game = holding(onFloor('🙂🎏⬜⬜🌵')).play('1 T, 20 -, 40 R');
  expect(game.progress.deaths).toBe(0);
  expect(game.waitFor('cactus', 'idle').play('25 L').progress.deaths).toBe(1);
});

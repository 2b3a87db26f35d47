import { expect, it } from 'vitest';
import { holding, level, onFloor, sky } from '../playground.ts';

const FACING = onFloor('🙂🎏⬜⬜⬜🛡️');

it('cannot be stomped', () => {
  expect(level('🙂\n⬜\n🛡️\n🟩').play('30 -').progress.deaths).toBe(1);
});

it('turns a throw aside with its shield, and is not hit by the rebound', () => {
  const game = holding(FACING).play('1 T, 40 -');
  expect([game.count('glance'), game.count('stun')]).toEqual([1, 0]);
  expect(game.the('pennant').state).toBe('carried');
});

it.each([6, 9, 12])(
  'is stunned by a throw that goes over it and comes back: %i ticks into a jump',
  (ticks) => {
    const game = holding(FACING).play(`20 -, ${ticks} J, 1 T, 60 -`);
    expect(game.the('guard').state).toBe('stun');
  },
);

it('can be stomped once it has been taken from behind by a recall', () => {
  const game = holding(
    `${sky(6)}⬜⬜⬜⬜⬜⬜⬜🟩\n⬜⬜⬜⬜⬜⬜⬜🟩\n🙂🎏⬜⬜⬜🛡️⬜🟩\n${'🟩'.repeat(8)}`,
  );
  game.play('6 J, 1 T').waitFor('pennant', 'stuck').play('30 -, 1 T').waitFor('guard', 'stun');
  expect(game.play('22 RJ, 30 -').all('guard')).toEqual([]);
});

it('is slow enough to turn that a hero who jumps it can throw at its back', () => {
  const game = holding(FACING).play('8 R, 32 RJ, 12 -, 1 LT, 12 -');
  expect(game.the('guard')).toMatchObject({ state: 'stun', facing: -1 });
});

it('but does turn', () => {
  expect(holding(FACING).play('8 R, 32 RJ, 50 -').the('guard')).toMatchObject({
    state: 'march',
    facing: 1,
  });
});

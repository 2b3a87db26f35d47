import { expect, it } from 'vitest';
import { holding, level, onFloor } from '../playground.ts';
import { Things } from '../thing.ts';

const textsOf = ({ world }) => world.queryAll(Things).flatMap(({ thing }) => thing.text || []);

it('takes its line from the same list as the signs, in reading order', () => {
  const game = level(
    'sign: Hello!\nsign: Keep out\nsign: Hoo?\ndefine: 🦉 = 🐰 look=owl\n🙂🐰💬🦉\n🟩🟩🟩🟩',
  );
  expect(textsOf(game)).toEqual(['Hello!', 'Keep out', 'Hoo?']);
});

it('greets the hero once, turns to follow, and stops when left', () => {
  const game = level(`sign: Hello!\n${onFloor('🙂⬜⬜⬜⬜🐰')}`).play('25 R');
  expect(game.the('friend')).toMatchObject({ state: 'read', facing: -1 });
  expect(game.play('20 R').the('friend')).toMatchObject({ state: 'read', facing: 1 });
  expect(game.play('30 R').the('friend').state).toBe('idle');
  expect(game.count('sign')).toBe(1);
});

it('cheers as the pennant flies by', () => {
  const game = holding(`sign: Hello!\n${onFloor('🙂🎏⬜⬜⬜⬜🐰')}`).play('1 T, 20 -');
  expect(game.the('friend').state).toBe('cheer');
  expect(game.play('90 -').the('friend').state).toBe('idle');
});

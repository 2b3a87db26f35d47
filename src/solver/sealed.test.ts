import { describe, expect, it } from 'vitest';
import { level } from '../game/playground.ts';
import { isStranded } from './sealed.ts';

const room = (cells, options) => level(`${'🟩'.repeat(9)}\n${cells}\n${'🟩'.repeat(9)}`, options);

describe('a hero is stranded', () => {
  it('once a checkpoint has made a wrong door final', () => {
    const game = room('🚩⬜🚪🙂🔑⬜⬜🚪🏁');
    expect(isStranded(game.world)).toBe(false);
    expect(isStranded(game.play('10 R, 18 L').world)).toBe(false);
    expect(game.all('door')[0].state).toBe('open');
    expect(isStranded(game.play('30 L').world)).toBe(true);
  });

  it('at once under rules 1, where giving up brings no key back', () => {
    expect(isStranded(room('⬜⬜🚪🙂🔑⬜⬜🚪🏁', { rules: 1 }).play('10 R, 30 L').world)).toBe(
      true,
    );
  });

  it('but not while there is a way round the door', () => {
    expect(isStranded(level('🙂🚪🏁\n🟩🟩🟩').world)).toBe(false);
  });
});

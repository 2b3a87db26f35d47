import { describe, expect, it } from 'vitest';
import { level } from '../playground.ts';

const FAR = '🟩'.repeat(80);
const rooms = (near, far, options = {}) =>
  level(`${near}${FAR}${far}\n${'🟩'.repeat(100)}`, options);

describe('a doorway', () => {
  it('leads to its pair at a press of up, and back at the next', () => {
    const game = rooms('🙂🕳️', '🕳️').play('9 R, 10 -');
    expect(game.play('30 U').hero).toMatchObject({ x: 82.5, y: 1, grounded: true });
    expect(game.play('1 -, 1 U').hero.x).toBe(1.5);
  });

  it('pairs by its word', () => {
    const game = level(`define: ❓ = 🕳️ pair=b\n🙂❓🕳️🕳️❓\n🟩🟩🟩🟩🟩`);
    expect(game.play('7 R, 5 -, 1 U').hero.x).toBe(4.5);
  });

  it('wakes what is on the far side', () => {
    const game = rooms('🙂🕳️', '🕳️⬜⬜⬜⬜⬜⬜🐌').play('9 R, 60 -');
    const { x } = game.the('walker');
    expect(game.play('30 -').the('walker').x).toBe(x);
    expect(game.play('1 U, 30 -').the('walker').x).not.toBe(x);
  });

  it('lets a thrown pennant catch up', () => {
    const game = rooms(`${'⬜'.repeat(8)}🙂🎏🕳️`, '🕳️').play('16 R, 1 LT, 1 U, 90 -');
    expect([game.hero.x, game.the('pennant').state]).toEqual([91.5, 'carried']);
  });

  it('leaves a planted pennant on its plate until it is called', () => {
    const game = rooms('🙂🎏🔲🕳️', '🕳️⬜🚧').play('15 R, 5 -, 1 DT, 9 R, 1 U, 30 -');
    expect(game.the('gate').state).toBe('open');
    expect(game.play('1 T, 60 -').the('pennant').state).toBe('carried');
    expect(game.the('gate').state).toBe('closed');
  });

  it('takes both heroes', () => {
    const game = rooms('🙂⬜🕳️', '🕳️', { players: 2 }).play('16 R -, 1 U -');
    expect([game.heroOf(0).x, game.heroOf(1).x]).toEqual([83.5, 83.5]);
  });
});

import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';

const onGround = (row, header = '') => level(`${header}\n${row}\n${'🟩'.repeat(30)}`);

describe('the flag', () => {
  it('wins, and stops the clock', () => {
    const game = onGround('🙂🟡💎🏁').play('200 R');
    expect(game.progress).toMatchObject({ won: true, coins: 1, gems: 1 });
    expect(game.progress.tick).toBeLessThan(30);
    expect([game.hero.state, game.the('flag').state]).toEqual(['cheer', 'hoisted']);
  });

  it('is furled until every switch is on', () => {
    const game = onGround('🙂🔘🏁⬜⬜⬜⬜⬜🔘');
    expect(game.play('30 R').the('flag').state).toBe('furled');
    expect(game.progress.won).toBe(false);
    expect(game.play('40 R').the('flag').state).toBe('ready');
    expect(game.play('80 L').progress.won).toBe(true);
  });
});

describe('gates', () => {
  it('answer only to their own channel', () => {
    const game = onGround('🙂🔘🚧⛔🏁', 'define: ⛔ = 🚧 channel=b').play('90 R');
    expect(game.all('gate').map(({ state }) => state)).toEqual(['open', 'closed']);
    expect(game.hero.x).toBeLessThan(3);
  });

  it('close when a timed switch runs out, but not on the hero', () => {
    const game = onGround('🙂⏰⬜🚧🟩', 'define: ⏰ = 🔘 seconds=1').play('200 R');
    expect([game.the('switch').state, game.the('gate').state]).toEqual(['off', 'open']);
    expect(game.play('12 L').the('gate').state).toBe('closed');
  });

  it('can need all their plates, or be inverted', () => {
    const header = 'define: ⛔ = 🚧 needs=all\ndefine: 🚫 = 🚧 inverted=true';
    const game = onGround('🙂🔲⬜🔲⬜🚧⛔🚫', header).play('8 R, 5 -');
    expect(game.all('gate').map(({ state }) => state)).toEqual(['open', 'closed', 'closed']);
  });
});

describe('plates', () => {
  it('let go when the hero leaves', () => {
    const game = onGround('🙂🔲⬜⬜⬜🚧').play('60 R');
    expect(game.cues).toEqual(expect.arrayContaining(['plate', 'gate-open', 'plate-off']));
    expect(game.the('gate').state).toBe('closed');
  });

  it.each(['📦', '🟤', '🐸'])('are held by %s', (weight) => {
    expect(onGround(`⬜⬜⬜⬜${weight}\n🙂🟩🚧⬜🔲`).play('40 -').the('gate').state).toBe('open');
  });

  it('keep their crate through a death', () => {
    const game = onGround('🔺🙂📦⬜🔲🟩🚧').play('90 R, 30 L, 60 -');
    expect(game.count('respawn')).toBe(1);
    expect(game.all('crate')).toHaveLength(1);
    expect(game.the('gate').state).toBe('open');
  });
});

it('a key opens one door, however tall', () => {
  const game = onGround('⬜⬜🚪⬜🚪\n🙂🔑🚪⬜🚪').play('60 R');
  expect(game.all('door').map(({ state }) => state)).toEqual(['open', 'closed']);
  expect(game.hero.keys).toBe(0);
  expect(game.count('locked')).toBe(1);
});

it('a sign is read only from near', () => {
  const game = onGround('🙂⬜⬜⬜💬', 'sign: Hello');
  expect([15, 45].map((ticks) => game.play(`${ticks} R`).the('sign').state)).toEqual([
    'read',
    'idle',
  ]);
});

it('a sound zone plays its sound and changes the music, once per visit', () => {
  const game = onGround('🙂🔔🎺🟩', 'define: 🎺 = 🔔 sound=none music=frost').play('90 R');
  expect([game.count('sound'), game.count('music')]).toEqual([1, 1]);
});

describe('springs', () => {
  it.each(['-', 'J'])('throw the hero their height with %s held', (held) => {
    expect(2 - level('🙂\n🌀\n🟩').play(`60 ${held}`).peak).toBeCloseTo(6.8, 0);
  });

  it('throw a boulder', () => {
    const game = level(`${sky(8)}⬜⬜🟤\n🙂⬜🌀\n🟩🟩🟩`);
    expect(game.until('-', (game) => game.the('boulder').y < 4).count('spring')).toBe(1);
  });
});

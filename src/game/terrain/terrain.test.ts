import { describe, expect, it } from 'vitest';
import { level, sky } from '../playground.ts';
import { BEAT_TICKS } from './beat.ts';

describe('slopes', () => {
  const hills = {
    tiles: `
      ⬜⬜⬜↗️🟩↘️⬜⬜⬜⬜
      🙂⬜↗️🟩🟩🟩↘️↗️↘️⬜
      🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`,
    'a concave shape': `
      shape: 1,2 3,0.5 5,1.6 7,0.3 9,2
      ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
      🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜
      🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`,
  };

  it.each(Object.entries(hills))('of %s are run over at full speed, feet down', (_, text) => {
    const game = level(text).play('8 R');
    while (game.hero.x < 9.4)
      expect(game.play('1 R').hero).toMatchObject({ grounded: true, vx: 8.6 });
    expect(game.peak).toBeLessThan(0.5);
  });

  it.each(Object.entries(hills))('of %s hold a hero who stands still', (_, text) => {
    const game = level(text).play('16 R, 10 -');
    const { x, y } = game.hero;
    expect(y).toBeLessThan(1.9);
    expect(game.play('120 -').hero).toMatchObject({ x, y });
  });

  it('are slid down when too steep', () => {
    const game = level('shape: 0,1 2,7 0,7\n🙂⬜⬜⬜\n⬜\n⬜\n⬜\n⬜\n⬜\n⬜\n🟩🟩🟩🟩').play(
      '120 -',
    );
    expect(game.hero.y).toBeCloseTo(7);
    expect(game.play('60 L').hero.y).toBeGreaterThan(6.8);
  });
});

it('ice is slow to start on and slow to stop on', () => {
  const game = level(`🙂\n${'🧊'.repeat(30)}`);
  expect(game.play('9 R').hero.vx).toBeLessThan(3);
  expect(game.play('60 R, 20 -').hero.vx).toBeGreaterThan(5);
});

describe('crumbling blocks', () => {
  it('warn, fall away, and come back', () => {
    const game = level('🙂\n🧱\n⬜\n🟩');
    expect(game.play('20 -').the('crumble').state).toBe('warn');
    expect(game.hero.y).toBe(1);
    expect(game.play('60 -').hero.y).toBeCloseTo(3);
    expect(game.play('150 -').the('crumble').state).toBe('whole');
  });

  it('do not come back on the hero', () => {
    expect(level('🙂\n🧱\n🟩').play('400 -').the('crumble').state).toBe('gone');
  });

  it.each(['🐌', '📦'])('give way under %s', (thing) => {
    const game = level(`🙂⬜${thing}\n🟩⬜🧱\n⬜⬜⬜\n🟩🟩🟩`).play('90 -');
    expect(game.the(thing === '🐌' ? 'walker' : 'crate').y).toBeCloseTo(3, 1);
  });
});

describe('ladders', () => {
  const ladder = () => level('⬜⬜⬜\n⬜🪜🟩\n⬜🪜⬜\n⬜🪜⬜\n🙂🪜⬜\n🟩🟩🟩').play('5 R');

  it('are climbed, stood on and climbed down', () => {
    const game = ladder().play('90 U');
    expect(game.hero).toMatchObject({ y: expect.closeTo(1), grounded: true });
    expect(game.play('90 D').hero).toMatchObject({ y: expect.closeTo(5), state: 'idle' });
  });

  it('hold a hero who stops, and let one jump off', () => {
    const game = ladder().play('20 U');
    const { y } = game.hero;
    expect(game.play('60 -').hero).toMatchObject({ y, state: 'climb' });
    expect(game.play('5 LJ').hero.state).toBe('rise');
  });
});

describe('water', () => {
  const pool = () => level('⬜🙂⬜🟩\n💧💧💧🟩\n💧💧💧🟩\n💧🟡💧🟩\n🟩🟩🟩🟩').play('120 -');

  it('floats the hero calmly at the surface', () => {
    const game = pool();
    expect(game.play('60 U').hero).toMatchObject({ state: 'swim', y: expect.closeTo(1.55) });
    expect(game.count('splash')).toBe(1);
  });

  it('is dived in, and fills the cells of things in it', () => {
    const game = pool().play('60 D');
    expect(game.progress.coins).toBe(1);
    expect(game.hero.state).toBe('swim');
  });

  it('is leapt out of', () => {
    expect(pool().play('60 RJ').hero).toMatchObject({ y: expect.closeTo(0), grounded: true });
  });
});

it('an updraft lifts the hero, unless down is held', () => {
  const shaft = () => level(`${'⬜💨\n'.repeat(8)}🙂💨\n🟩🟩`);
  expect(shaft().play('90 R').peak).toBeLessThan(0.5);
  expect(shaft().play('90 RD').peak).toBe(9);
});

describe('beat blocks', () => {
  it('take turns, and warn first', () => {
    const game = level('🙂⬜⬜\n🟩🟥🟦');
    const states = () => [game.the('beat-red').state, game.the('beat-blue').state];
    expect(states()).toEqual(['on', 'off']);
    game.play(`${BEAT_TICKS - 1} -`);
    expect(states()).toEqual(['warn', 'off']);
    game.play('1 -');
    expect(states()).toEqual(['off', 'on']);
  });

  it('never close on the hero', () => {
    const game = level('🙂🟦\n🟩🟩').play(`${BEAT_TICKS + 10} R`);
    expect(game.the('beat-blue').state).toBe('off');
    expect(game.play('20 L').the('beat-blue').state).toBe('on');
    expect(game.progress.deaths).toBe(0);
  });
});

describe('movers and lifts', () => {
  it('carry the hero, enemies and crates', () => {
    const game = level(`
      define: 🐞 = 🐌 speed=0
      🙂⬜🐞⬜📦⬜⬜⬜⬜⬜
      ↔️↔️↔️↔️↔️⬜⬜⬜⬜⬜`).play('96 -');
    expect(game.hero.x).toBeCloseTo(4.5);
    expect(game.the('walker').x).toBeCloseTo(6.5, 1);
    expect(game.the('crate').x).toBeCloseTo(8.5, 0);
  });

  it('lift a hero and a crate, and bring them down with their feet on', () => {
    const game = level('⬜\n⬜\n⬜\n⬜\n🙂⬜📦\n↕️↕️↕️');
    for (let tick = 0; tick < 400; tick++) {
      const top = game.play('1 -').the('lift').y - 0.5;
      expect(game.hero).toMatchObject({ grounded: true, y: expect.closeTo(top) });
      expect(game.the('crate').y).toBeCloseTo(top, 1);
    }
    expect(game.peak).toBeCloseTo(1);
  });

  it('lend their speed to a jump', () => {
    const sideways = level('🙂⬜⬜⬜⬜⬜\n↔️').play('40 -');
    expect(-sideways.hero.x + sideways.play('20 J').hero.x).toBeGreaterThan(1);
    const upwards = level('🙂\n↕️').play('45 -');
    expect(upwards.hero.y - upwards.play('40 J').peak).toBeGreaterThan(4.5);
  });

  it('crush the hero against a ceiling, and never push it in', () => {
    const game = level('🟩🟩🟩\n⬜⬜⬜\n⬜🙂⬜\n↕️↕️↕️').until(
      '-',
      ({ progress }) => progress.deaths,
    );
    expect(game.peak).toBeGreaterThanOrEqual(1.899);
  });

  it('shove the hero along, and crush it against a wall', () => {
    const game = level('↔️⬜🙂⬜🟩⬜\n🟩🟩🟩🟩🟩🟩').until('-', ({ progress }) => progress.deaths);
    expect(game.hero.x).toBeCloseTo(3.65, 1);
  });
});

describe('a ceiling slope', () => {
  it.each([
    ['⬜⬜⬜⬜⬜\n🟩🟩↙️⬜⬜\n🟩↙️⬜⬜⬜\n⬜🙂⬜⬜⬜', 1],
    ['⬜⬜⬜⬜⬜\n⬜⬜↖️🟩🟩\n⬜⬜⬜↖️🟩\n⬜⬜⬜🙂⬜', -1],
  ])('turns a jump aside, and takes none of its height', (room, way) => {
    const game = level(`${room}\n🟩🟩🟩🟩🟩`);
    const { x } = game.hero;
    game.play('25 J');
    expect(game.peak).toBeCloseTo(level(`${sky(3)}🙂\n🟩`).play('25 J').peak);
    expect((game.hero.x - x) * way).toBeGreaterThan(1.5);
    expect(game.count('bonk')).toBe(0);
  });

  it('stops a jump where two meet', () => {
    const game = level('🟩🟩🟩\n↙️↖️🟩\n⬜⬜🟩\n🙂⬜🟩\n🟩🟩🟩').play('15 J');
    expect(game.hero.x).toBeCloseTo(1, 1);
    expect(game.play('20 J').hero.grounded).toBe(true);
  });
});

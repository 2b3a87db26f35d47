import { describe, expect, it } from 'vitest';
import { Button } from '../../game/buttons.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { createWorld, step } from '../../game/simulation.ts';
import { readLevel } from '../../level/read.ts';
import { fitFlag } from './flag-room.ts';
import { Tracker } from './tracker.ts';
import type { Track } from './track.ts';

const VIEW = { left: 0, top: 0, right: 20, bottom: 10 };
const FLOOR = '🟩'.repeat(12);

function watch(...rows: string[]) {
  const world = createWorld(readLevel(rows.join('\n'), CATALOGUE).level);
  const tracker = new Tracker(world);
  const hero = (alpha = 1): Track => {
    tracker.begin(alpha);
    if (!tracker.heroes[0]) throw new Error('No hero.');
    return tracker.heroes[0];
  };
  const things = (view = VIEW): Track[] => {
    const seen: Track[] = [];
    hero();
    tracker.forEachIn(view, (track) => seen.push(track));
    return seen;
  };
  const play = (ticks: number, buttons = 0): void => {
    for (let tick = 0; tick < ticks; tick++) step(world, buttons);
  };
  return { world, hero, things, play, box: () => heroOf(world).box };
}

describe('the tracker', () => {
  it('places things in a world that has never stepped', () => {
    const [coin] = watch('🙂⬜🟡', FLOOR).things();
    expect(coin).toMatchObject({ kind: 'coin', x: 2.5, y: 1 });
  });

  it.each([1, 3])('draws the hero within the last tick, after a frame of %i', (ticks) => {
    const { hero, play, box } = watch('🙂', FLOOR);
    play(20, Button.Right);
    hero();
    play(ticks - 1, Button.Right);
    const before = box().x;
    play(1, Button.Right);
    expect(hero(0.5).x).toBeCloseTo((before + box().x) / 2, 5);
  });

  it('does not slide the hero back to a checkpoint', () => {
    const { hero, play } = watch('🙂', FLOOR);
    play(8, Button.Right);
    play(1, Button.Retry);
    while (hero().model.state === 'dead') play(1);
    expect(hero(0).x).toBe(0.5);
  });

  it('shows the past again after a restore', () => {
    const { world, hero, things, play } = watch('🙂⬜🟡', FLOOR);
    const start = world.snapshot();
    play(30, Button.Right);
    expect(things()).toEqual([]);
    world.restore(start);
    expect(things().map(({ kind }) => kind)).toEqual(['coin']);
    expect(hero(0).x).toBe(0.5);
  });

  it('visits only what is in view, asleep or not', () => {
    const { things, play } = watch(`🙂⬜🟡${'⬜'.repeat(100)}💎`, FLOOR);
    play(1);
    expect(things().map(({ kind }) => kind)).toEqual(['coin']);
    expect(things({ ...VIEW, left: 95, right: 115 }).map(({ kind }) => kind)).toEqual(['gem']);
  });

  it('stands the middle of the feet on a slope', () => {
    const { hero, play, box } = watch('⬜⬜⬜↗️', '🙂⬜↗️🟩', FLOOR);
    while (box().x < 2.4) play(1, Button.Right);
    const { x, y, model } = hero();
    expect(y).toBeCloseTo(4 - x, 1);
    expect(y - box().y).toBeGreaterThan(0.25);
    expect(model.angle).toBeCloseTo(-Math.PI / 4);
  });

  it('meets no state that a look does not list', () => {
    const { hero, things, play } = watch(
      '⬜⬜🦇⬜🐝',
      '',
      '',
      '🙂💬🚩🌀🔘🚧🐸🌻🐗🦔🐌🏁',
      '🟩🟩🟩🟩🧱🟥🟦🟩🟩🟩🟩🟩',
    );
    const unlisted = new Set<string>();
    for (let tick = 0; tick < 900; tick++) {
      play(1, tick % 200 < 40 ? Button.Right : 0);
      for (const { kind, look, model } of [hero(), ...things()]) {
        if (model.state && !look.states?.includes(model.state))
          unlisted.add(`${kind} ${model.state}`);
      }
    }
    expect([...unlisted]).toEqual([]);
  });
});

describe('a flag', () => {
  const fit = (...rows: string[]) =>
    fitFlag(watch(...rows).world.resource(CurrentLevel).layout, { x: 2, y: rows.length - 1 });

  it('flies right in the open', () => expect(fit('🙂⬜🏁⬜')).toEqual({ size: 1, side: 1 }));
  it('flies left at the edge', () => expect(fit('🙂⬜🏁').side).toBe(-1));
  it('shrinks in a tunnel', () => expect(fit('🟩🟩🟩🟩', '🙂⬜🏁⬜').size).toBeLessThan(0.5));
});

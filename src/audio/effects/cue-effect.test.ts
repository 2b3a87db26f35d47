import { expect, it } from 'vitest';
import { query } from '../../ecs/query.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import type { Cue } from '../../game/cues.ts';
import { createWorld } from '../../game/simulation.ts';
import { Thing } from '../../game/thing.ts';
import { BLANK_LEVEL } from '../../level/level.ts';
import { CUE_EFFECTS, effectOf } from './cue-effect.ts';
import { INTERFACE_EFFECTS } from './interface.ts';
import { NAMED_EFFECTS } from './named.ts';
import { SURFACE_EFFECTS } from './surfaces.ts';
import { VARIANTS } from './variants.ts';

const heard = (cue: Partial<Cue>) =>
  effectOf({ name: 'coin', kind: 'coin', x: 0, y: 0, detail: 0, ...cue } as Cue, { x: 0, y: 0 });

it('has no two effects alike', () => {
  const patches = [
    CUE_EFFECTS,
    INTERFACE_EFFECTS,
    ...Object.values(VARIANTS),
    ...Object.values(SURFACE_EFFECTS),
  ]
    .flatMap((effects) => Object.values(effects))
    .concat([...NAMED_EFFECTS.values()]);
  expect(new Set(patches.map((patch) => JSON.stringify(patch))).size).toBe(patches.length);
});

it("prefers a kind's own effect, and falls back on the generic one", () => {
  expect(heard({ name: 'warn', kind: 'charger' })?.patch).toBe(VARIANTS.charger?.warn);
  expect(heard({ name: 'stun', kind: 'charger' })?.patch).toBe(CUE_EFFECTS.stun);
  expect(heard({ name: 'warn', kind: 'unicorn' })?.patch).toBe(CUE_EFFECTS.warn);
});

it('plays the sound that a zone names', () => {
  expect(heard({ name: 'sound', detail: 'bird' })?.patch).toBe(NAMED_EFFECTS.get('bird'));
  expect(heard({ name: 'sound', detail: 'none' })).toBeUndefined();
});

it('pans and fades with distance', () => {
  expect(heard({})).toMatchObject({ gain: 1, pan: 0 });
  expect(heard({ x: -8 })?.pan).toBeLessThan(0);
  expect(heard({ x: 8 })?.pan).toBeGreaterThan(0);
  expect(heard({ y: 15 })?.gain).toBeLessThan(heard({ y: 8 })?.gain ?? 0);
  expect(heard({ x: 30 })).toBeUndefined();
});

it('hears the hero, and the flag unfurl, from anywhere', () => {
  expect(heard({ name: 'respawn', kind: 'hero', x: 200 })?.gain).toBe(1);
  expect(heard({ name: 'flag-ready', kind: 'flag', x: 200 })?.gain).toBe(1);
});

it('lands louder from a faster fall', () => {
  const landing = (detail: number) => heard({ name: 'land', detail })?.gain ?? 0;
  expect(landing(18)).toBeGreaterThan(landing(8));
});

it('has variants only for kinds that exist', () => {
  const rows = [CATALOGUE.map(({ symbol }) => symbol)];
  const world = createWorld({ ...BLANK_LEVEL, rows });
  const kinds = world.queryAll(query({ thing: Thing })).map(({ thing }) => thing.kind);
  expect(Object.keys(VARIANTS).filter((kind) => !kinds.includes(kind))).toEqual([]);
});

it('has every sound that a zone may name', () => {
  const zone = CATALOGUE.find(({ kind }) => kind === 'sound-zone');
  expect(zone?.fields.sound).toMatchObject({ choices: [...NAMED_EFFECTS.keys(), 'none'] });
});

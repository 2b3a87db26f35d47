import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { TuneName } from '../level/level.ts';
import { HERO_EFFECTS } from './effects/hero.ts';
import { FakeContext } from './fake-context.ts';
import { Sound } from './sound.ts';
import { CALM } from './soundscape.ts';
import { DEFAULT_VOLUMES } from './volumes.ts';

vi.mock('./music/tunes/keep.ts', () => Promise.reject(new Error('Offline')));

const effect = (name: keyof typeof HERO_EFFECTS) => ({
  patch: HERO_EFFECTS[name],
  gain: 1,
  pan: 0,
});

let contexts: FakeContext[];
let hasDevice: boolean;
let sound: Sound;

const context = () => contexts.at(-1) as FakeContext;
const totalGain = () => [...context().connected].reduce((sum, node) => sum + node.gain.value, 0);

async function gesture() {
  window.dispatchEvent(new Event('keydown'));
  await vi.advanceTimersByTimeAsync(0);
  await vi.dynamicImportSettled();
}

async function playTune(name: TuneName) {
  sound.playTune(name);
  await vi.dynamicImportSettled();
}

async function setHidden(hidden: boolean) {
  Object.assign(document, { hidden }).dispatchEvent(new Event('visibilitychange'));
  await vi.advanceTimersByTimeAsync(0);
}

/** Lets time pass, and counts the tones that start. */
async function tonesIn(seconds: number) {
  const before = context().started.length;
  for (let step = 0; step < seconds * 20; step++) {
    if (context().state === 'running') context().advance(0.05);
    await vi.advanceTimersByTimeAsync(50);
  }
  return context().started.length - before;
}

beforeEach(() => {
  contexts = [];
  hasDevice = true;
  vi.useFakeTimers();
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('document', new EventTarget());
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('AudioContext', function () {
    if (!hasDevice) throw new Error('No device');
    contexts.push(new FakeContext());
    return context();
  });
  sound = new Sound(DEFAULT_VOLUMES);
  sound.playTune('meadow');
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('starts the chosen tune on the first gesture, and not before', async () => {
  sound.setVolumes(DEFAULT_VOLUMES);
  expect(contexts).toHaveLength(0);
  await gesture();
  await gesture();
  expect(contexts).toHaveLength(1);
  expect(await tonesIn(1)).toBeGreaterThan(0);
});

it('plays on with no device, and finds one on a later gesture', async () => {
  hasDevice = false;
  await gesture();
  sound.playEffects([effect('jump')]);
  sound.playInterface('confirm');
  sound.keepTime(1);
  sound.setPaused(true);
  hasDevice = true;
  await gesture();
  expect(await tonesIn(1)).toBeGreaterThan(0);
});

it.each(['interrupted', 'suspended', 'closed'])(
  'comes back on a gesture once %s',
  async (state) => {
    await gesture();
    context().become(state);
    expect(await tonesIn(1)).toBe(0);
    await gesture();
    expect(await tonesIn(1)).toBeGreaterThan(0);
  },
);

it('saves up no effects while interrupted', async () => {
  await gesture();
  context().become('interrupted');
  const before = context().started.length;
  sound.playEffects([effect('jump')]);
  expect(context().started).toHaveLength(before);
});

it('stops its context and its timer while the tab is hidden', async () => {
  await gesture();
  await setHidden(true);
  expect([context().state, vi.getTimerCount()]).toEqual(['suspended', 0]);
  await setHidden(false);
  expect(await tonesIn(1)).toBeGreaterThan(0);
});

it('stays asleep through gestures while muted', async () => {
  await gesture();
  sound.setVolumes({ ...DEFAULT_VOLUMES, muted: true });
  await gesture();
  expect([context().state, vi.getTimerCount()]).toEqual(['suspended', 0]);
  sound.setVolumes(DEFAULT_VOLUMES);
  expect(await tonesIn(1)).toBeGreaterThan(0);
});

it('lets the old tune play out', async () => {
  await gesture();
  await playTune('none');
  expect(await tonesIn(2)).toBeGreaterThan(0);
  expect(await tonesIn(2)).toBe(0);
});

it('drops a tune that arrives after another was asked for', async () => {
  sound.playTune('none');
  await gesture();
  sound.playTune('mill');
  await playTune('none');
  expect(await tonesIn(2)).toBe(0);
});

it('plays on when the next tune cannot be fetched', async () => {
  await gesture();
  await playTune('keep');
  await tonesIn(2);
  expect(await tonesIn(2)).toBeGreaterThan(0);
});

it('plays fewer notes in a secret, and more in a chase', async () => {
  await gesture();
  const tones = [];
  for (const mix of ['secret', 'normal', 'chase'] as const) {
    sound.setSoundscape({ ...CALM, mix });
    tones.push(await tonesIn(4));
  }
  const [secret = NaN, normal = NaN, chase = NaN] = tones;
  expect(secret).toBeLessThan(normal * 0.8);
  expect(chase).toBeGreaterThan(normal * 1.2);
});

it('rains from the first gesture, until the mood changes', async () => {
  sound.playTune('none');
  sound.setSoundscape({ ...CALM, mood: 'rain' });
  await gesture();
  expect(await tonesIn(2)).toBeGreaterThan(0);
  sound.setSoundscape(CALM);
  expect(await tonesIn(2)).toBe(0);
});

it('leaves no node behind after 200 changes of tune', async () => {
  sound.playTune('none');
  await gesture();
  const atRest = context().connected.size;
  for (let round = 0; round < 200; round++) {
    await playTune(round % 2 ? 'title' : 'sky');
    sound.playEffects([effect('start'), effect('lose'), effect('win')]);
    sound.duckMusic(1);
    await tonesIn(0.1);
  }
  expect(context().connected.size).toBeGreaterThan(atRest);
  sound.playTune('none');
  await tonesIn(8);
  expect(context().connected.size).toBe(atRest);
});

it('ducks on pause, and comes back up', async () => {
  await gesture();
  const playing = totalGain();
  sound.setPaused(true);
  expect(totalGain()).toBeLessThan(playing);
  sound.setPaused(false);
  expect(totalGain()).toBe(playing);
});

it('rests the device in a long pause, and plays again at a touch of the menu', async () => {
  await gesture();
  sound.playTune('meadow');
  sound.setPaused(true);
  await tonesIn(14);
  sound.playInterface('move');
  expect(await tonesIn(14)).toBeGreaterThan(0);

  await tonesIn(5);
  expect(context().state).toBe('suspended');
  const faded = totalGain();
  sound.playInterface('move');
  expect(totalGain()).toBeGreaterThan(faded);
  expect(await tonesIn(2)).toBeGreaterThan(0);

  sound.setPaused(false);
  await tonesIn(30);
  expect(context().state).toBe('running');
});

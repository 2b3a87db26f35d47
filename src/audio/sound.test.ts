import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { Cue } from '../game/cues.ts';
import { FakeContext } from './fake-context.ts';
import { Sound } from './sound.ts';
import { DEFAULT_VOLUMES } from './volumes.ts';

const HERE = { x: 0, y: 0 };
const cue = (name: Cue['name'], detail: Cue['detail'] = 0) =>
  ({ name, kind: 'hero', detail, ...HERE }) as Cue;

let contexts: FakeContext[];
let hasDevice: boolean;
let sound: Sound;

const context = () => contexts.at(-1) as FakeContext;
const totalGain = () => [...context().connected].reduce((sum, node) => sum + node.gain.value, 0);

async function gesture() {
  window.dispatchEvent(new Event('keydown'));
  await vi.advanceTimersByTimeAsync(0);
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
  sound.playCues([cue('jump')], HERE);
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
  sound.playCues([cue('jump')], HERE);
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

it('changes the tune on a music cue, letting the old one play out', async () => {
  await gesture();
  sound.playCues([cue('music', 'polka')], HERE);
  await tonesIn(2);
  sound.playCues([cue('music', 'none')], HERE);
  expect(await tonesIn(2)).toBeGreaterThan(0);
  expect(await tonesIn(2)).toBe(0);
});

it('leaves no node behind after 200 changes of tune', async () => {
  sound.playTune('none');
  await gesture();
  const atRest = context().connected.size;
  for (let round = 0; round < 200; round++) {
    sound.playTune(round % 2 ? 'title' : 'sky');
    sound.playCues([cue('start'), cue('lose'), cue('win')], HERE);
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

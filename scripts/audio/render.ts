import { AudioEngine } from '../../src/audio/audio-engine.ts';
import type { Volumes } from '../../src/audio/volumes.ts';
import { seededRandom } from '../../src/level/random.ts';
import { SAMPLE_RATE, type Recording } from './measure.ts';

/** Seconds. Stopping the renderer is slow, so it updates as seldom as the sequencer allows. */
const MAX_STEP = 0.25;
/** The limiter takes a moment to open, so a script starts after this many seconds. */
const WARM_UP = 0.5;

export interface Rendering {
  /** What the speakers play. */
  readonly output: Recording;
  /** The two buses, as they enter the master volume. */
  readonly music: Recording;
  readonly effects: Recording;
}

/** Plays the engine. `until` renders up to a time, in seconds. */
type RenderScript = (engine: AudioEngine, until: (time: number) => Promise<void>) => Promise<void>;

/** Renders the game's own audio graph offline. */
export async function render(
  seconds: number,
  volumes: Volumes,
  script: RenderScript,
): Promise<Rendering> {
  // The same noise and the same detuning every time, so that a failure can be repeated.
  Math.random = seededRandom(1);
  const length = Math.ceil((WARM_UP + seconds + MAX_STEP) * SAMPLE_RATE);
  const context = new OfflineAudioContext(6, length, SAMPLE_RATE);
  const engine = new AudioEngine(context, volumes);
  context.destination.channelInterpretation = 'discrete';
  tap(engine.mixer.musicBus, 2);
  tap(engine.mixer.effects, 4);

  let now = 0;
  const until = async (time: number): Promise<void> => {
    while (now < time) {
      now = time - now < MAX_STEP + 0.01 ? time : now + MAX_STEP;
      await Promise.all([context.suspend(WARM_UP + now), context.resume()]);
      engine.update();
    }
  };
  const warm = context.suspend(WARM_UP);
  const rendered = context.startRendering();
  await warm;
  await script(engine, until);
  await until(seconds);
  await context.resume();

  const buffer = await rendered;
  const pair = (left: number): Recording =>
    [left, left + 1].map((index) => buffer.getChannelData(index).subarray(WARM_UP * SAMPLE_RATE));
  return { output: pair(0), music: pair(2), effects: pair(4) };
}

/** Copies a stereo node to two spare channels of the output. */
function tap(node: AudioNode, left: number): void {
  const { context } = node;
  const splitter = node.connect(context.createChannelSplitter(2));
  const merger = context.createChannelMerger(context.destination.channelCount);
  splitter.connect(merger, 0, left);
  splitter.connect(merger, 1, left + 1);
  merger.connect(context.destination);
}

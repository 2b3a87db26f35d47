import { AudioEngine, UPDATE_SECONDS } from '../../src/audio/audio-engine.ts';
import type { Volumes } from '../../src/audio/volumes.ts';
import { SAMPLE_RATE, type Recording } from './measure.ts';

/** Renders the game's own audio graph offline. `act` is called before each of its updates. */
export async function render(
  seconds: number,
  volumes: Volumes,
  act: (engine: AudioEngine, update: number) => void,
): Promise<Recording> {
  const context = new OfflineAudioContext(2, Math.ceil(seconds * SAMPLE_RATE), SAMPLE_RATE);
  const engine = new AudioEngine(context, volumes);
  for (let update = 0; (update + 1) * UPDATE_SECONDS < seconds; update++) {
    void context.suspend(update * UPDATE_SECONDS).then(() => {
      act(engine, update);
      engine.update();
      return context.resume();
    });
  }
  const buffer = await context.startRendering();
  return [buffer.getChannelData(0), buffer.getChannelData(1)];
}

/** One channel after the other, as a data URL: the quick way to carry them out of a page. */
export function toDataUrl(channels: Recording): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob(channels.map((samples) => samples.slice())));
  return new Promise((resolve) => (reader.onload = () => resolve(String(reader.result))));
}

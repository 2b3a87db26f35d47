import { Studio, UPDATE_SECONDS } from '../../src/audio/studio.ts';
import type { Volumes } from '../../src/audio/volumes.ts';
import { SAMPLE_RATE, type Channels } from './measure.ts';

/** Renders the game's own audio graph offline. `act` is called before each of its updates. */
export async function render(
  seconds: number,
  volumes: Volumes,
  act: (studio: Studio, update: number) => void,
): Promise<Channels> {
  const context = new OfflineAudioContext(2, Math.ceil(seconds * SAMPLE_RATE), SAMPLE_RATE);
  const studio = new Studio(context, volumes);
  for (let update = 0; (update + 1) * UPDATE_SECONDS < seconds; update++) {
    void context.suspend(update * UPDATE_SECONDS).then(() => {
      act(studio, update);
      studio.update();
      return context.resume();
    });
  }
  const buffer = await context.startRendering();
  return [buffer.getChannelData(0), buffer.getChannelData(1)];
}

/** One channel after the other, as a data URL: the quick way to carry them out of a page. */
export function toDataUrl(channels: Channels): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(new Blob(channels.map((samples) => samples.slice())));
  return new Promise((resolve) => (reader.onload = () => resolve(String(reader.result))));
}

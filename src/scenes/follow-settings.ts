import type { Volumes } from '../audio/volumes.ts';
import type { Settings } from '../storage/settings.ts';
import type { Display } from '../view/display.ts';
import type { Services } from './services.ts';

export const volumesOf = ({ volume, muted }: Settings): Volumes => ({ ...volume, muted });

/** Keeps the sound, the canvas and the page in step with what is saved. */
export function followSettings({ saves, audio }: Services, display: Display): void {
  const page = document.documentElement;
  const systemReducesMotion = matchMedia('(prefers-reduced-motion: reduce)');

  const applySettings = (): void => {
    const settings = saves.settings.value;
    audio.setVolumes(volumesOf(settings));
    display.quality = settings.quality;
    display.reducedMotion = settings.reducedMotion || systemReducesMotion.matches;
    page.dataset.motion = display.reducedMotion ? 'reduced' : 'full';
    page.style.setProperty('--text-size', String(settings.textSize));
  };
  const applyPicture = (): void => {
    const picture = saves.picture.value;
    display.customPicture = picture ? { url: picture.dataUrl, use: picture.use } : undefined;
  };

  saves.settings.subscribe(applySettings);
  systemReducesMotion.addEventListener('change', applySettings);
  saves.picture.subscribe(applyPicture);
  applySettings();
  applyPicture();
}

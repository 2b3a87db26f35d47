import type { Volumes } from '../audio/volumes.ts';
import type { Uses } from '../scenes/services.ts';
import type { Saves } from '../storage/saves.ts';
import type { Settings } from '../storage/settings.ts';
import type { Display } from '../view/display.ts';

export const volumesOf = ({ volume, muted }: Settings): Volumes => ({ ...volume, muted });

/** Calls `apply` now, and whenever the settings or the system's wish for less motion change. */
function follow({ settings }: Saves, apply: (settings: Settings) => void): void {
  const system = matchMedia('(prefers-reduced-motion: reduce)');
  const update = (): void =>
    apply({ ...settings.value, reducedMotion: settings.value.reducedMotion || system.matches });
  settings.subscribe(update);
  system.addEventListener('change', update);
  update();
}

export function pageFollowsSettings({ saves, audio }: Uses<'saves' | 'audio'>): void {
  const page = document.documentElement;
  follow(saves, (settings) => {
    audio.setVolumes(volumesOf(settings));
    page.dataset.motion = settings.reducedMotion ? 'reduced' : 'full';
    page.style.setProperty('--text-size', String(settings.textSize));
  });
}

export function displayFollowsSettings({ saves }: Uses<'saves'>, display: Display): void {
  follow(saves, ({ quality, reducedMotion }) => Object.assign(display, { quality, reducedMotion }));

  const showPicture = (): void => {
    const picture = saves.picture.value;
    display.customPicture = picture ? { url: picture.dataUrl, use: picture.use } : undefined;
  };
  saves.picture.subscribe(showPicture);
  showPicture();

  const showOutfit = (): void => void (display.outfit = saves.progress.value.outfit);
  saves.progress.subscribe(showOutfit);
  showOutfit();
}

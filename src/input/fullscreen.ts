import { isFramed } from '../ui/platform.ts';

/** False on an iPhone, and in a frame that was not granted it. */
export const canFullscreen = (): boolean => Boolean(document.fullscreenEnabled);

export const isFullscreen = (): boolean => Boolean(document.fullscreenElement);

export async function toggleFullscreen(): Promise<void> {
  try {
    await (isFullscreen()
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen());
  } catch {
    // Some browsers refuse unless a click or a key asked; a pad's button does not count.
  }
}

/** A frame is not told of the fullscreen of the page around it: all it sees is that it shrinks. */
export function onFullscreenExit(listener: () => void): void {
  document.addEventListener('fullscreenchange', () => isFullscreen() || listener());
  if (!isFramed()) return;
  let [width, height] = [innerWidth, innerHeight];
  addEventListener('resize', () => {
    // A phone that turns grows one way, and its keyboard and toolbars leave the width alone.
    if (innerWidth < width && innerHeight <= height) listener();
    [width, height] = [innerWidth, innerHeight];
  });
}

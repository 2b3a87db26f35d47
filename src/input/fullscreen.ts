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

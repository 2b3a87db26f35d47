// Platform checks, for what no feature test can tell.

export const isFramed = (): boolean => top !== self;

/** An iPad says that it is a Mac, but a Mac has no touch screen. */
export const hasSilentMode = (): boolean =>
  /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;

/** Waits until the page as it stands has been shown, so that slow work does not hold it back. */
export const painted = (): Promise<void> =>
  new Promise((shown) => requestAnimationFrame(() => setTimeout(shown)));

/** Waits until the page as it stands has been shown, so that slow work does not hold it back. */
export const painted = (): Promise<void> =>
  // A hidden tab gets no frames.
  new Promise((shown) =>
    document.hidden ? shown() : requestAnimationFrame(() => setTimeout(shown)),
  );

const REPORT_EVERY_MS = 100;

/** A `mayGoOn` for the solver that runs out after some seconds, and reports the share used. */
export function deadline(seconds: number, report?: (share: number) => void): () => boolean {
  const start = performance.now();
  let reported = 0;
  return () => {
    const elapsed = performance.now() - start;
    const share = elapsed / (seconds * 1000);
    if (elapsed >= reported + REPORT_EVERY_MS) {
      reported = elapsed;
      report?.(Math.min(share, 1));
    }
    return share < 1;
  };
}

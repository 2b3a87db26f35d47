import type { Browser, Page } from '@playwright/test';

interface TraceEvent {
  readonly name: string;
  readonly ts: number;
  /** Microseconds for which its thread was really running. */
  readonly tdur?: number;
}

/** Each frame's animation callbacks, in milliseconds, less the time that other threads took over. */
export async function traceScriptCpu(browser: Browser, page: Page, ms: number): Promise<number[]> {
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.waitForTimeout(ms);
  const trace = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };

  const frames: number[] = [];
  let microseconds = 0;
  for (const { name, tdur = 0 } of trace.traceEvents.sort((a, b) => a.ts - b.ts)) {
    if (name === 'FireAnimationFrame') microseconds += tdur;
    // Painting follows the last callback of a frame.
    if (name !== 'PrePaint' || microseconds === 0) continue;
    frames.push(microseconds / 1000);
    microseconds = 0;
  }
  return frames;
}

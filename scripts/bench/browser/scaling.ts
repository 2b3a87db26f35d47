import { CATALOGUE } from '../../../src/game/catalogue.ts';
import { EMPTY } from '../../../src/level/level.ts';
import { LIMITS } from '../../../src/level/limits.ts';
import { readLevel } from '../../../src/level/read.ts';
import { writeLevel } from '../../../src/level/write.ts';
import { median, type Figure } from '../figure.ts';
import { busiestOf, holdPad, watch } from './frames.ts';
import type { BenchHarness } from './harness.ts';

/** The level's first 200 columns, `times` over. Only the first copy keeps its start. */
function repeated(text: string, times: number): string {
  const { level } = readLevel(text, CATALOGUE);
  const rows = level.rows.map((whole) => {
    const row = whole.slice(0, LIMITS.columns / 10).map((cell) => (cell === '💬' ? EMPTY : cell));
    const copy = row.map((cell) => (cell === '🙂' ? EMPTY : cell));
    return [row, ...Array<string[]>(times - 1).fill(copy)].flat();
  });
  rows[0]?.splice(-1, 1, '🏁');
  return writeLevel({ ...level, signs: [], rows }, CATALOGUE);
}

interface Cost {
  readonly scriptMs: number;
  readonly frameMs: number;
  readonly loadMs: number;
  readonly megabytes: number;
}

function costOf(harness: BenchHarness, level: string, run: string): Promise<Cost> {
  return harness.withGame(async (game) => {
    const { page } = game;
    await holdPad(game, run);
    await page.waitForTimeout(1500);
    const loadMs = await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'level.bw'));
      const drop = new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
      return probe.timeUntilDrawn(() => document.body.dispatchEvent(drop), 'game');
    }, level);
    const { fps, scriptMs } = await watch(page);

    const session = await page.context().newCDPSession(page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    const megabytes = (usedSize + backingStorageSize) / 1e6;
    return { scriptMs: median(scriptMs), frameMs: 1000 / fps, loadMs, megabytes };
  });
}

export async function benchScaling(harness: BenchHarness): Promise<Figure[]> {
  const { level, run } = busiestOf('meadow');
  const short = await costOf(harness, repeated(level, 1), run);
  const long = await costOf(harness, repeated(level, 10), run);
  const compare = (what: string, key: keyof Cost, unit: string, target: string): Figure => ({
    what: `ten times as long: ${what}`,
    measured: `${(long[key] / short[key]).toFixed(2)}× (${short[key].toFixed(1)} to ${long[key].toFixed(1)} ${unit})`,
    target,
  });
  return [
    compare('frame time', 'frameMs', 'ms', '1.2×'),
    compare('script time', 'scriptMs', 'ms', '1.2×'),
    compare('load time', 'loadMs', 'ms', '12×'),
    compare('heap', 'megabytes', 'MB', '12×'),
  ];
}

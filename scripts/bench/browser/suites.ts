import type { Figure } from '../figure.ts';
import { benchFrames } from './frames.ts';
import { BenchHarness } from './harness.ts';
import { benchIdle } from './idle.ts';
import { benchOpening } from './opening.ts';
import { benchQuality } from './quality.ts';
import { benchScaling } from './scaling.ts';
import { benchWaits } from './waits.ts';

const withHarness =
  (bench: (harness: BenchHarness) => Promise<Figure[]>) => async (): Promise<Figure[]> => {
    const harness = await BenchHarness.open();
    return bench(harness).finally(() => harness.close());
  };

export const BROWSER_SUITES = [
  ['opening', withHarness(benchOpening)],
  ['frames', withHarness(benchFrames)],
  ['quality', withHarness(benchQuality)],
  ['waits', withHarness(benchWaits)],
  ['idle', withHarness(benchIdle)],
  ['scaling', withHarness(benchScaling)],
] as const;

import type { Figure } from '../figure.ts';
import { benchFrames } from './frames.ts';
import { benchIdle } from './idle.ts';
import { Lab } from './lab.ts';
import { benchOpening } from './opening.ts';
import { benchScaling } from './scaling.ts';
import { benchWaits } from './waits.ts';

const inLab = (bench: (lab: Lab) => Promise<Figure[]>) => async (): Promise<Figure[]> => {
  const lab = await Lab.open();
  return bench(lab).finally(() => lab.close());
};

export const BROWSER_SUITES = [
  ['opening', inLab(benchOpening)],
  ['frames', inLab(benchFrames)],
  ['waits', inLab(benchWaits)],
  ['idle', inLab(benchIdle)],
  ['scaling', inLab(benchScaling)],
] as const;

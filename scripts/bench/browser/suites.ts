import type { Figure } from '../figure.ts';
import { benchFrames } from './frames.ts';
import { Lab } from './lab.ts';
import { benchScaling } from './scaling.ts';
import { benchOpening, benchWaits } from './waits.ts';

const inLab = (bench: (lab: Lab) => Promise<Figure[]>) => async (): Promise<Figure[]> => {
  const lab = await Lab.open();
  return bench(lab).finally(() => lab.close());
};

export const BROWSER_SUITES = [
  ['opening', inLab(benchOpening)],
  ['frames', inLab(benchFrames)],
  ['waits', inLab(benchWaits)],
  ['scaling', inLab(benchScaling)],
] as const;

import { CREAM, ORANGE } from './palette.ts';
import { flat, solid } from './sprite.ts';

/** The hero's, which a machine also shows. */
export const EAR = solid(
  'M-11 6 Q-13 -14 -2 -28 Q12 -15 12 6 Z',
  ORANGE,
  flat('M-6 6 Q-7 -10 -1 -18 Q7 -10 7 6 Z', CREAM),
);

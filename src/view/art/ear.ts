import { BLUSH, CREAM, ORANGE, VIOLET } from './palette.ts';
import { oval } from './paths.ts';
import { flat, solid } from './sprite.ts';

/** Pip's and Bo's, which a machine also shows. */
export const EAR = solid(
  'M-11 6 Q-13 -14 -2 -28 Q12 -15 12 6 Z',
  ORANGE,
  flat('M-6 6 Q-7 -10 -1 -18 Q7 -10 7 6 Z', CREAM),
);

export const ROUND_EAR = solid(oval(0, -13, 17), VIOLET, flat(oval(0, -11, 10.5), BLUSH));

import type { Level } from '../../level/level.ts';
import { TICKS_PER_SECOND } from '../../physics/time.ts';
import type { Run } from '../../replay/run.ts';
import { solve } from '../solve.ts';
import { generateLevel } from './generate.ts';
import { tidySeed } from './seed.ts';

/** Counted, never timed, so that every machine settles on the same level. */
const PROOF_STEPS = 400_000;
const POLISH_STEPS = 30_000;
const MAX_ATTEMPTS = 20;
/** Par, as a multiple of the solver's time. */
const PAR = 1.4;

export interface Daily {
  readonly level: Level;
  /** Its proof. */
  readonly run: Run;
}

/** The first level for this seed that the solver wins. `report` is told the share of the budget used. */
export function buildDaily(seed: string, report?: (share: number) => void): Daily {
  const mayGoOn = (steps: number): boolean => {
    report?.(Math.min(steps / (PROOF_STEPS + POLISH_STEPS), 1));
    return true;
  };
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const level = generateLevel(tidySeed(seed), attempt);
    const { outcome, run } = solve(level, { steps: PROOF_STEPS, polish: POLISH_STEPS, mayGoOn });
    const par = Math.ceil((PAR * run.inputs.length) / TICKS_PER_SECOND);
    if (outcome === 'won') return { level: { ...level, par }, run };
  }
  throw new Error(`None of ${MAX_ATTEMPTS} levels for this seed could be proven.`);
}

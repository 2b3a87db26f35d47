// The part that is bundled and run on each engine.
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { readLevel } from '../../src/level/read.ts';
import { playRun } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';

export interface Case {
  readonly name: string;
  readonly level: string;
  readonly run: string;
}

/** A line for each case, ending in the hash of the state that its run leads to. */
export function replayCases(cases: readonly Case[]): string[] {
  return cases.map(({ name, level, run }) => {
    const { outcome, hash } = playRun(readLevel(level, CATALOGUE).level, readRun(run));
    return `${name} ${outcome} ${hash}`;
  });
}

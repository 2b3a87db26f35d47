// Hunts for dead ends. From each stage of a winning route it does things that last, in other orders
// and places, and asks of each new state whether the level can still be won.

import { LATEST_RULES } from '../../game/rules/rulesets.ts';
import type { Level } from '../../level/level.ts';
import { Attempt } from '../../replay/attempt.ts';
import type { Run } from '../../replay/run.ts';
import { explainFailure } from '../report.ts';
import { solve } from '../solve.ts';
import { waypointsIn } from '../waypoints.ts';
import { Auditor, type Stage } from './auditor.ts';

const STEPS_FOR_THE_ROUTE = 3_000_000;
/** Deeds in a row, off the route. */
const MAX_DEEDS = 3;

export interface DeadEnd {
  /** Ends in the dead end. */
  readonly run: Run;
  readonly reason: string;
}

export interface Audit {
  readonly deadEnds: readonly DeadEnd[];
  /** How many were tried. */
  readonly states: number;
  /** False if time ran out, or if no win was found to set out from. */
  readonly complete: boolean;
}

export interface AuditOptions {
  readonly rules?: number;
  /** A win to set out from, in place of the solver's own. */
  readonly proof?: Run;
  /** For each way of trying to win from a state, before it is called a dead end. */
  readonly stepsToWin?: number;
  readonly maxDeadEnds?: number;
  readonly mayGoOn?: () => boolean;
}

export function audit(level: Level, options: AuditOptions = {}): Audit {
  const { rules = LATEST_RULES, maxDeadEnds = Infinity, mayGoOn = () => true } = options;
  const start = new Attempt(level, {}, rules).toRun();
  const via = waypointsIn(level, 'via');
  const win = options.proof
    ? { outcome: 'won' as const, run: options.proof }
    : solve(level, {
        after: start,
        via,
        steps: STEPS_FOR_THE_ROUTE,
        polish: 0,
        mayGiveUp: true,
        mayGoOn,
      });
  if (win.outcome === 'not-found') return { deadEnds: [], states: 0, complete: false };
  if (win.outcome === 'impossible')
    return { deadEnds: [{ run: start, reason: explainFailure(win) }], states: 1, complete: true };

  const auditor = new Auditor(level, win.run, options.stepsToWin ?? 150_000, mayGoOn);
  const deadEnds: DeadEnd[] = [];
  const waiting: Stage[] = [];
  let states = 0;
  const isOver = (): boolean => deadEnds.length >= maxDeadEnds || !mayGoOn();
  const tryEach = (stages: Iterable<Stage>): void => {
    for (const stage of stages) {
      if (isOver()) return;
      states++;
      const reason = auditor.judge(stage);
      if (reason) deadEnds.push({ run: stage.run, reason });
      else if (stage.deeds.length < MAX_DEEDS) waiting.push(stage);
    }
  };

  tryEach(auditor.stagesOfRoute());
  for (const stage of waiting) if (!isOver()) tryEach(auditor.stagesAfter(stage));
  return { deadEnds, states, complete: !isOver() };
}

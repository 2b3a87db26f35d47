import { HERO_HEIGHT } from '../../game/hero/hero.ts';
import type { Level, Point } from '../../level/level.ts';
import type { Run } from '../../replay/run.ts';
import { traceRun } from '../../replay/trace.ts';
import { samePoint } from '../model/area.ts';

/** Where the hero's middle went in a run. */
export interface Trail {
  /** A line for each life. */
  readonly lives: readonly (readonly Point[])[];
  readonly deaths: readonly Point[];
  readonly won: boolean;
}

export function trailOf(level: Level, run: Run): Trail {
  let life: Point[] = [];
  const lives = [life];
  const deaths: Point[] = [];
  const { outcome } = traceRun(level, run, ({ x, y, events }) => {
    // A fall ends below the level, where its mark would be lost.
    const point = { x, y: Math.min(y - HERO_HEIGHT / 2, level.rows.length) };
    if (events.includes('respawn')) lives.push((life = []));
    if (events.includes('lose')) deaths.push(point);
    const last = life.at(-1);
    if (!last || !samePoint(last, point)) life.push(point);
  });
  return { lives, deaths, won: outcome === 'won' };
}

import { HERO_HEIGHT, Heroes } from '../../game/hero/hero.ts';
import { Progress } from '../../game/progress.ts';
import type { Level, Point } from '../../level/level.ts';
import { playInputs, worldFor } from '../../replay/play.ts';
import type { Run } from '../../replay/run.ts';
import { samePoint } from '../model/area.ts';

/** Where each hero's middle went in a run. */
export interface Trail {
  /** A line for each life. */
  readonly lives: readonly (readonly Point[])[];
  readonly deaths: readonly Point[];
  readonly won: boolean;
}

export function trailOf(level: Level, run: Run): Trail {
  const lives: Point[][] = [];
  const deaths: Point[] = [];
  /** The line that each player's hero is drawing, unless it is down. */
  const lines: (Point[] | undefined)[] = [];
  const world = worldFor(level, run);
  playInputs(world, run.inputs, () => {
    for (const { player, box, dead, state } of world.queryAwake(Heroes)) {
      let line = lines[player.index];
      if (!line && dead) continue;
      if (!line) lives.push((line = []));
      // A fall ends below the level, where its mark would be lost.
      const point = { x: box.x, y: Math.min(box.y - HERO_HEIGHT / 2, level.rows.length) };
      const last = line.at(-1);
      if (!last || !samePoint(last, point)) line.push(point);
      if (state.name === 'dead') deaths.push(point);
      lines[player.index] = dead ? undefined : line;
    }
  });
  return { lives, deaths, won: world.resource(Progress).won };
}

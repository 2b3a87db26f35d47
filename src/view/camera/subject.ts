import type { World } from '../../ecs/world.ts';
import { contestedArena } from '../../game/bosses/arena.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { Heroes } from '../../game/hero/hero.ts';
import type { Point } from '../../level/level.ts';
import { Cell, isBlock, type Terrain } from '../../physics/terrain.ts';
import type { Subject } from './follow-camera.ts';
import { cameraRulesAt } from './zones.ts';

const AIRBORNE = new Set(['rise', 'fall', 'throw', 'dash', 'wall-slide', 'swing', 'dead', 'float']);
/** Cells ahead of the hero, and below, in which the camera looks for ground to show. */
const LOOK = { ahead: 8, down: 9 };

/** The y of the lowest ground that the hero could next step or jump down to. */
function groundAhead(terrain: Terrain, { x, y }: Point, facing: number): number {
  const feet = Math.round(y);
  let lowest = y;
  for (let step = 0; step <= LOOK.ahead; step++) {
    const column = Math.floor(x) + step * facing;
    if (isBlock(terrain.cellAt(column, feet - 1)) && isBlock(terrain.cellAt(column, feet - 4)))
      break;
    const isFooting = (row: number): boolean =>
      terrain.cellAt(column, row) !== Cell.Open ||
      terrain.piecesIn(column).some(({ box }) => row >= box.y - box.height && row < box.y);
    let row = feet - 1;
    while (row <= feet + LOOK.down && !isFooting(row)) row++;
    if (row <= feet + LOOK.down) lowest = Math.max(lowest, row);
  }
  return lowest;
}

/** What the camera needs to know of the hero, who is drawn at `drawn`. */
export function subjectOf(
  world: World,
  drawn: Pick<Subject, 'x' | 'y' | 'vx' | 'vy'>,
  player = 0,
): Subject {
  const row = world.queryAll(Heroes).find((hero) => hero.player.index === player);
  const { level, layout, terrain } = world.resource(CurrentLevel);
  const isClimbing = row && (row.hero.medium === 'wind' || row.hero.wallJumpLockout > 0);
  const holdsOn = row?.motion.grounded || row?.state.name === 'climb';
  return {
    ...drawn,
    settled: isClimbing || !AIRBORNE.has(row?.state.name ?? ''),
    groundAhead: row && holdsOn ? groundAhead(terrain, drawn, row.state.facing) : undefined,
    arena: contestedArena(world),
    rules: cameraRulesAt(level.dressing, { x: drawn.x, y: drawn.y - 0.5 }, layout),
  };
}

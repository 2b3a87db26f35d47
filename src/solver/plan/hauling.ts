import type { Entity } from '../../ecs/component.ts';
import { Bodies, Loose, Rigid } from '../../game/bodies/rigid.ts';
import { Box, Thing } from '../../game/thing.ts';
import { middleOf, overlaps } from '../../physics/box.ts';
import { Mark, type Chart } from '../guide/chart.ts';
import { ACROSS } from '../guide/field.ts';
import { Heap } from '../search/heap.ts';
import type { Aim, Kit } from '../search/leg.ts';
import { compassesFor, type Errand } from './errand.ts';

/** Ticks to push a body across a tile, and then some: moving it must beat standing near it. */
const PUSH = 30;
const FALL = 4;
/** For each tile that a spring, a seesaw or a lift would have to raise it. */
const HOIST = 150;
const FLIGHT = 60;
/** What each tile a second of the hero's fall is worth, on the way down to a seesaw. */
const STAMP = 2;
const LONGEST_HAUL = 3000;
/** Tiles a second. A body slower than this has arrived, and is not just passing. */
const SETTLED = 4;

export const cellOfBody = (chart: Chart, box: Readonly<Box>): number =>
  chart.cellOf({ x: box.x, y: middleOf(box) });

function costOfMove(chart: Chart, floats: boolean, from: number, move: number): number {
  const isLifted = chart.has(from, Mark.Water) ? floats : (chart.boosts[from] ?? 0) > 0;
  const isHeld = isLifted || chart.has(from, Mark.Shelf);
  if (move === chart.width) return isHeld ? HOIST : FALL;
  if (move === -chart.width) return isLifted || chart.has(from, Mark.Slope) ? PUSH : HOIST;
  const isOnTop = chart.has(from + chart.width, Mark.Slope | (floats ? Mark.Water : 0));
  return isHeld || isOnTop ? PUSH : FLIGHT;
}

/** The cost of moving a loose body between one cell and each other: out from it, or `back` to it. */
export function haulsOf(
  { rig, guide: { chart } }: Kit,
  body: Entity,
  origin: number,
  back: boolean,
): Map<number, number> {
  const floats = (rig.world.peek(body, Loose)?.density ?? 1) < 1;
  const costs = new Map<number, number>();
  const heap = new Heap<number>();
  heap.push(0, origin);
  while (heap.leastKey < LONGEST_HAUL) {
    const cost = heap.leastKey;
    const cell = heap.pop() ?? origin;
    if (costs.has(cell)) continue;
    costs.set(cell, cost);
    for (const move of [1, -1, chart.width, -chart.width]) {
      const next = back ? cell - move : cell + move;
      if (chart.has(next, Mark.Solid) || costs.has(next)) continue;
      const more = costOfMove(chart, floats, back ? next : cell, move);
      // A plate up high must have a way to it. A place merely guessed at had better be easy.
      if (back || more < HOIST) heap.push(cost + more, next);
    }
  }
  return costs;
}

/** If a body lies on a seesaw, the cell at the other end, where a landing would throw it. */
function treadleFor({ rig, guide }: Kit, body: Readonly<Box>): number | undefined {
  const seesaw = rig.world
    .all(Bodies)
    .find(({ shape, box }) => shape.freedom === 'pivots' && overlaps(box, body, 0.2));
  if (!seesaw) return undefined;
  const { rigid, shape } = seesaw;
  return guide.chart.cellAt(
    rigid.x + Math.sign(rigid.x - body.x) * (shape.width / 2 - 0.7),
    rigid.y - 0.5,
  );
}

/** To get a loose body to a cell. `isThere` can ask for more, such as that a plate is down. */
export function haulErrand(kit: Kit, body: Entity, goal: number, isThere?: () => boolean): Errand {
  const {
    rig,
    guide: { chart },
  } = kit;
  const { world } = rig;
  const start = world.peek(body, Box) ?? rig.hero.box;
  const kind = world.peek(body, Thing)?.kind ?? 'body';

  const isDone = (): boolean => {
    const [box, rigid] = [world.peek(body, Box), world.peek(body, Rigid)];
    if (!box || !rigid || Math.abs(rigid.vx) + Math.abs(rigid.vy) > SETTLED) return false;
    return isThere ? isThere() : [chart.cellOf(box), cellOfBody(chart, box)].includes(goal);
  };

  function aim(): Aim {
    const hauls = haulsOf(kit, body, goal, true);
    const compassFor = compassesFor(kit);
    const treadle = goal < chart.cellOf(start) - chart.width ? treadleFor(kit, start) : undefined;
    const haulFrom = (cell: number): number => hauls.get(cell) ?? LONGEST_HAUL;
    const distance = (situation: number): number => {
      const box = world.peek(body, Box);
      if (!box) return 2 * LONGEST_HAUL;
      const cell = cellOfBody(chart, box);
      const way =
        cell === goal
          ? Math.sign(0.5 - (box.x % 1))
          : haulFrom(cell + 1) <= haulFrom(cell - 1)
            ? 1
            : -1;
      const behind = chart.has(cell - way, Mark.Solid) ? cell - chart.width : cell - way;
      const haul = haulFrom(cell) - way * ((box.x % 1) - 0.5) * PUSH;
      if (treadle !== undefined) {
        const stamp = Math.max(rig.hero.motion.vy, 0) * STAMP;
        return haulFrom(cell) + compassFor([treadle], situation).fromHero() - stamp;
      }
      return haul + Math.max(compassFor([behind], situation).fromHero(), ACROSS);
    };
    return { isMet: isDone, distance };
  }

  const what = { kind, ...chart.pointOf(goal) };
  return { purpose: 'means', what, cells: [chart.cellOf(start)], isDone, aim };
}

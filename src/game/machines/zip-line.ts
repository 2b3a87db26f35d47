import { trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { Point } from '../../level/level.ts';
import { middleOf } from '../../physics/box.ts';
import { clamp, length } from '../../physics/math.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, Heroes, type HeroRow } from '../hero/hero.ts';
import { canCatchHold, grab, handsOf, hangingFrom, ticksSinceHeld } from '../hero/moves/grip.ts';
import { pennant } from '../pennant/pennant.ts';
import { pennantOf, release, sendBack, type PennantRow } from '../pennant/state.ts';
import { Anchored } from '../carriers.ts';
import { NeverSleeps } from '../sleep.ts';
import { tuning } from '../versioned.ts';
import { centreOf, Links, partnerOf } from './links.ts';

/** In tiles and seconds, unless a name ends in `Ticks`. */
export const ZipTuning = tuning('zip', {
  /** Hands this near the line hook it, and so does the point of a thrown pennant. */
  reach: 0.7,
  hookReach: 0.4,
  startSpeed: 7,
  topSpeed: 16,
  /** On the level. A sheer drop would add `slopeAcceleration`. */
  acceleration: 11,
  slopeAcceleration: 30,
  /** A line that has just been left is not caught at all for this long, */
  restTicks: 10,
  /** and for this long only by coming down on it. */
  hopTicks: 45,
  /** A line is not caught this near the end that the hero would leave by. */
  endMargin: 0.8,
  /** At which a hooked pennant draws the hero to it. */
  reelSpeed: 24,
  ticksPerWhirr: 7,
});

/** From one post, along a direction that is one tile long and never upwards. */
export interface Cable extends Point {
  readonly dx: number;
  readonly dy: number;
  readonly span: number;
}

export const ZipLine = trait<Cable>('ZipLine', {
  requires: () => [NeverSleeps()],
  systems: [hookZipLines],
});

export const ZipLines = query({ cable: ZipLine });

export const pointAlong = ({ x, y, dx, dy }: Cable, along: number): Point => ({
  x: x + dx * along,
  y: y + dy * along,
});

/** How far along a cable its nearest point is, if that is within reach. */
function nearestOn(cable: Cable, point: Point, reach: number): number | undefined {
  const along = clamp(
    (point.x - cable.x) * cable.dx + (point.y - cable.y) * cable.dy,
    0,
    cable.span,
  );
  const { x, y } = pointAlong(cable, along);
  return length(x - point.x, y - point.y) < reach ? along : undefined;
}

/** Downhill, or the way that the hero is going if the line is level. A fast start uphill is kept. */
function speedOnCatching(world: World, { dx, dy }: Cable, { motion, state }: HeroRow): number {
  const { startSpeed, topSpeed } = world.resource(ZipTuning);
  const vx = motion.vx + motion.platformVx;
  const speed = clamp(vx * Math.sign(dx), -topSpeed, topSpeed);
  if (Math.abs(speed) > startSpeed) return speed;
  return startSpeed * (dy > 0 ? 1 : state.facing * dx);
}

export function startZipping(world: World, row: HeroRow, held: Entity, along: number): void {
  const cable = world.require(held, ZipLine);
  const speed = speedOnCatching(world, cable, row);
  grab(world, row, 'zip', { held, along, speed, ...hangingFrom(world, pointAlong(cable, along)) });
  emitCue(world, 'hook', row.entity);
}

function hookByHand(world: World, row: HeroRow, line: Entity, cable: Cable): void {
  const { reach, restTicks, hopTicks, endMargin } = world.resource(ZipTuning);
  const along = nearestOn(cable, handsOf(world, row), reach);
  const since = ticksSinceHeld(world, row.entity, line);
  if (along === undefined || since < (row.motion.vy < 0 ? hopTicks : restTicks)) return;
  const ahead = speedOnCatching(world, cable, row) > 0 ? cable.span - along : along;
  if (ahead > endMargin) startZipping(world, row, line, along);
}

function hookByThrow(
  world: World,
  row: HeroRow,
  thrown: PennantRow,
  held: Entity,
  cable: Cable,
): void {
  const { hookReach, hopTicks } = world.resource(ZipTuning);
  const { box, state } = thrown;
  const point = { x: box.x + (state.facing * box.width) / 2, y: middleOf(box) };
  const along = nearestOn(cable, point, hookReach);
  if (along === undefined || ticksSinceHeld(world, row.entity, held) < hopTicks) return;
  const hook = pointAlong(cable, along);
  Object.assign(box, { x: hook.x, y: hook.y + box.height / 2 });
  release(world, thrown, 'hooked');
  grab(world, row, 'reel', { held, along, ...hangingFrom(world, hook) });
  emitCue(world, 'hook', thrown.entity);
}

export function hookZipLines(world: World): void {
  for (const row of world.queryAwake(Heroes)) {
    const pennant = pennantOf(world, row.entity);
    if (pennant?.state.name === 'hooked' && (row.dead || row.hero.move !== 'reel'))
      sendBack(world, pennant);
  }
  for (const row of activeHeroes(world)) {
    const pennant = pennantOf(world, row.entity);
    for (const { entity, cable } of world.queryAwake(ZipLines)) {
      if (pennant?.state.name === 'carried' && canCatchHold(row))
        hookByHand(world, row, entity, cable);
      else if (pennant?.state.name === 'thrown' && row.hero.move !== 'barrel')
        hookByThrow(world, row, pennant, entity, cable);
    }
  }
}

export const zipLine = blueprint({
  kind: 'zip-line',
  symbol: '🚡',
  group: 'machine',
  help: 'Two make a cable. Jump to it with the pennant, or throw the pennant at it, to slide down. Jump or down lets go.',
  fields: { line: field.word('1', 'Posts of the same line pair off from left to right.') },
  pairedBy: 'line',
  workedBy: { kinds: [pennant.kind] },
  components: (place, { layout }) => {
    const partner = partnerOf(place, layout);
    // The higher post holds the cable, or else the left one.
    if (!partner || (partner.y - place.y || partner.x - place.x) < 0) return [Anchored()];
    const [x, y] = [partner.x - place.x, partner.y - place.y];
    const span = length(x, y);
    return [
      ZipLine({ ...centreOf(place), dx: x / span, dy: y / span, span }),
      Links({ to: [{ x, y }] }),
      Anchored(),
    ];
  },
});

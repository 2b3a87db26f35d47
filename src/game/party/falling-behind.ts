import { component, tag } from '../../ecs/component.ts';
import { resource } from '../../ecs/resource.ts';
import { on, type World } from '../../ecs/world.ts';
import { length } from '../../physics/math.ts';
import { activeHeroes, Heroes, type HeroRow } from '../hero/hero.ts';
import { HeroTuning } from '../hero/tuning.ts';
import { holdsPlate } from '../objects/plate.ts';
import { Progress } from '../progress.ts';
import { Resetting } from '../reset.ts';
import { startFloating } from './float.ts';
import { hasFooting, PartyTuning } from './partner.ts';
import { isCalled } from './safe-ground.ts';

/** The squares of the level that either hero has stood in since the last reset, oldest first. */
export const Explored = resource('Explored', { sectors: [] as readonly string[] });

/**
 * A level may go any way and double back, so the hero in front is the one on the newer ground.
 * Whoever falls down a shaft that they have climbed is then behind.
 */
export const Trail = component(
  'Trail',
  {
    /** Where in `Explored` the square that it last stood in is. */
    sector: 0,
    pressedTick: 0,
  },
  {
    systems: [fetchStragglers],
    observers: [on(Resetting, (world) => (world.resource(Explored).sectors = []))],
  },
);

/** In a level that needs two, only a checkpoint fetches a hero. */
export const HeedsCheckpoints = tag('HeedsCheckpoints', { systems: [callToCheckpoint] });

function extendTrail(world: World, row: HeroRow): void {
  const { sectorSize } = world.resource(PartyTuning);
  const { entity, box, input } = row;
  const [trail, explored] = [world.require(entity, Trail), world.resource(Explored)];
  if (input.held !== 0) trail.pressedTick = world.resource(Progress).tick;
  const sector = `${Math.floor(box.x / sectorSize)},${Math.floor(box.y / sectorSize)}`;
  if (row.dead || !hasFooting(row) || explored.sectors[trail.sector] === sector) return;
  if (!explored.sectors.includes(sector)) explored.sectors = [...explored.sectors, sector];
  trail.sector = explored.sectors.indexOf(sector);
}

/** Higher for the hero who is in front. */
function leadOf(world: World, { entity }: HeroRow): number {
  const { sector, pressedTick } = world.require(entity, Trail);
  const idleTicks = world.resource(Progress).tick - pressedTick;
  return idleTicks > world.resource(PartyTuning).idleTicks ? -idleTicks : sector;
}

export function fetchStragglers(world: World): void {
  const [one, two] = world.queryAwake(Heroes);
  if (!one || !two || world.resource(Progress).won) return;
  extendTrail(world, one);
  extendTrail(world, two);
  if (one.dead || two.dead) return;

  const { leashColumns, leashRows } = world.resource(PartyTuning);
  const [leader, straggler] = leadOf(world, two) > leadOf(world, one) ? [two, one] : [one, two];
  const isApart =
    Math.abs(one.box.x - two.box.x) > leashColumns || Math.abs(one.box.y - two.box.y) > leashRows;
  // A leader who is plunging may be about to die, and would take both down.
  const isPlunging = leader.motion.vy >= world.resource(HeroTuning).maxFallSpeed;
  if (isApart && !isPlunging) startFloating(world, straggler);
}

export function callToCheckpoint(world: World): void {
  const [one, two] = activeHeroes(world);
  if (!one || !two) return;
  const distance = length(one.box.x - two.box.x, one.box.y - two.box.y);
  if (distance <= world.resource(PartyTuning).callDistance) return;
  const called = [one, two].find((row) => isCalled(world, row) && !holdsPlate(world, row.entity));
  if (called) startFloating(world, called);
}

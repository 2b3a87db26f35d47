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
    /** Where in `Explored` the square that it last stood or flew in is. */
    sector: 0,
    /** When it came there, and when it last had a button. */
    arrivedTick: 0,
    pressedTick: 0,
  },
  {
    systems: [fetchStragglers],
    observers: [on(Resetting, (world) => (world.resource(Explored).sectors = []))],
  },
);

/** In a level that needs two, only a checkpoint fetches a hero. */
export const CalledByCheckpoints = tag('CalledByCheckpoints', { systems: [callToCheckpoint] });

function extendTrail(world: World, row: HeroRow): void {
  const { sectorSize } = world.resource(PartyTuning);
  const { entity, box, input } = row;
  const [trail, explored] = [world.require(entity, Trail), world.resource(Explored)];
  if (input.held !== 0) trail.pressedTick = world.resource(Progress).tick;
  const sector = `${Math.floor(box.x / sectorSize)},${Math.floor(box.y / sectorSize)}`;
  const isUnderWay = hasFooting(row) || row.hero.move === 'glide' || row.hero.move === 'blast';
  if (row.dead || !isUnderWay || explored.sectors[trail.sector] === sector) return;
  if (!explored.sectors.includes(sector)) explored.sectors = [...explored.sectors, sector];
  trail.sector = explored.sectors.indexOf(sector);
  trail.arrivedTick = world.resource(Progress).tick;
}

/**
 * Higher for the hero who is in front. Across the level, one who is getting nowhere is behind even
 * on the newer ground, or the other could never turn back. Above a fall it is not.
 */
function leadOf(world: World, { entity }: HeroRow, isAcross: boolean): number {
  const { sector, arrivedTick, pressedTick } = world.require(entity, Trail);
  const { idleTicks, stuckTicks } = world.resource(PartyTuning);
  const { tick } = world.resource(Progress);
  const isLeft = tick - pressedTick > idleTicks || (isAcross && tick - arrivedTick > stuckTicks);
  return isLeft ? arrivedTick - tick - 1 : sector;
}

export function fetchStragglers(world: World): void {
  const [one, two] = world.queryAwake(Heroes);
  if (!one || !two || world.resource(Progress).won) return;
  extendTrail(world, one);
  extendTrail(world, two);
  if (one.dead || two.dead) return;

  const { leashColumns, leashRows } = world.resource(PartyTuning);
  const isAcross = Math.abs(one.box.x - two.box.x) > leashColumns;
  if (!isAcross && Math.abs(one.box.y - two.box.y) <= leashRows) return;
  const isTwoAhead = leadOf(world, two, isAcross) > leadOf(world, one, isAcross);
  const [leader, straggler] = isTwoAhead ? [two, one] : [one, two];
  // A leader who is plunging may be about to die, and would take both down.
  const isPlunging = leader.motion.vy >= world.resource(HeroTuning).maxFallSpeed;
  if (!isPlunging) startFloating(world, straggler);
}

export function callToCheckpoint(world: World): void {
  const [one, two] = activeHeroes(world);
  if (!one || !two) return;
  const distance = length(one.box.x - two.box.x, one.box.y - two.box.y);
  if (distance <= world.resource(PartyTuning).callDistance) return;
  const called = [one, two].find((row) => isCalled(world, row) && !holdsPlate(world, row.entity));
  if (called) startFloating(world, called);
}

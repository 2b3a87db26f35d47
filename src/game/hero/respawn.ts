import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import type { Placement } from '../../level/layout.ts';
import type { Box } from '../../physics/box.ts';
import { hugGround, squeezeOut } from '../../physics/move.ts';
import { isInsideTerrain } from '../../physics/overlap.ts';
import type { CueName } from '../cues.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Motion, standOn } from '../motion.ts';
import { Progress } from '../progress.ts';
import { resetThings } from '../reset.ts';
import { Moving } from '../riding.ts';
import { carrierUnder, offsetOf, seatOnPlatform } from '../carriers.ts';
import { boxAt, enter, Hitbox, State, Thing } from '../thing.ts';
import { rule, tuning } from '../versioned.ts';
import { Dead, Hero, HERO_HEIGHT, HERO_WIDTH, Heroes, Respawned, type HeroRow } from './hero.ts';
import { shieldHero } from './shield.ts';

export const RespawnTuning = tuning('respawn', {
  ticks: 30,
  /** Tiles. A hero waits for a rising lift to have this much room above its head. */
  liftHeadroom: 1.5,
  /** It waits no longer than this, and then comes back wherever there is room. */
  maxWaitTicks: 240,
  /** Tiles that it may be moved to get clear of a platform. */
  maxSidestep: 8,
});

/** Whether a return undoes what the player may have got wrong since the checkpoint. */
export const undoesMistakes = rule(function undoesMistakes(_: World, gaveUp: boolean): boolean {
  return gaveUp;
});

/** The level is reset only when all are down. Until then, see party/float.ts. */
export function respawnHeroes(world: World): void {
  const heroes = world.queryAwake(Heroes);
  for (const { dead } of heroes) if (!dead) return;
  const { ticks } = world.resource(RespawnTuning);
  const isDue = (row: HeroRow): boolean =>
    row.state.name === 'float' ||
    row.state.name === 'away' ||
    (row.state.ticks >= ticks && isHomeSafe(world, row));
  if (heroes.length === 0 || !heroes.every(isDue)) return;
  const gaveUp = heroes.some(({ dead }) => dead?.gaveUp);
  resetThings(world, undoesMistakes(world, gaveUp));
  for (const { entity, state } of heroes)
    if (state.name !== 'away') revive(world, entity, () => placeHero(world, entity), 'respawn');
}

export function revive(world: World, entity: Entity, place: () => void, cue: CueName): void {
  world.remove(entity, Dead);
  world.add(entity, Hero(), Motion());
  enter(world.write(entity, State), 'idle');
  shieldHero(world, entity);
  world.defer(() => {
    place();
    world.emit(Respawned, { entity });
    emitCue(world, cue, entity);
  });
}

/** The last checkpoint, or the start. */
export const homeOf = (world: World, hero: Entity): Placement =>
  world.resource(CurrentLevel).layout.placements[world.resource(Progress).checkpoint] ??
  world.require(hero, Thing);

/** A home on a lift is not, while the lift is about to crush whoever is on it. */
export const isHomeSafe = rule(function isHomeSafe(
  world: World,
  { entity, state }: HeroRow,
): boolean {
  const { liftHeadroom, maxWaitTicks } = world.resource(RespawnTuning);
  const home = homeOf(world, entity);
  const carrier = carrierUnder(world, home);
  if (carrier === undefined || state.ticks >= maxWaitTicks) return true;
  const isRising = world.require(carrier, Moving).dy < 0;
  const box = boxAt(home, HERO_WIDTH, HERO_HEIGHT + (isRising ? liftHeadroom : 0));
  const { x, y } = offsetOf(world, carrier);
  return !isInsideTerrain(
    { ...box, x: box.x + x, y: box.y + y },
    world.resource(CurrentLevel).terrain,
  );
});

export function placeHero(world: World, entity: Entity): void {
  const { space } = world.resource(CurrentLevel);
  const [box, home] = [world.require(entity, Hitbox), homeOf(world, entity)];
  const cell = boxAt(home, HERO_WIDTH, HERO_HEIGHT);
  Object.assign(box, cell);
  seatOnPlatform(world, entity, home);
  makeRoom(world, box, cell);
  standOn(world.require(entity, Motion), hugGround(space, box, 0.1));
}

/** A shape may cover the home `cell`, or a platform may be passing through it or have left no room. */
export const makeRoom = rule(function makeRoom(world: World, box: Box, cell: Readonly<Box>): void {
  const { space, terrain } = world.resource(CurrentLevel);
  if (isInsideTerrain(box, terrain)) Object.assign(box, cell);
  if (space.fits(box) || squeezeOut(space, box, 1)) return;
  if (
    isInsideTerrain(box, terrain) ||
    !squeezeOut(space, box, world.resource(RespawnTuning).maxSidestep)
  )
    raiseUntilClear(world, box);
});

export function raiseUntilClear(world: World, box: Box): void {
  const { space } = world.resource(CurrentLevel);
  while (!space.fits(box) && !squeezeOut(space, box, 1)) box.y -= 1 / 16;
}

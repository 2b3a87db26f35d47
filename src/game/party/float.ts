// A hero who is down while the other is not floats back into play: dead → float → idle.
// It keeps `Dead` all the way, so nothing touches it, and the level is reset if the other goes down too.

import { tag } from '../../ecs/component.ts';
import type { World } from '../../ecs/world.ts';
import type { Point } from '../../level/level.ts';
import { hugGround } from '../../physics/move.ts';
import { CurrentLevel, needsTwo } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Heroes, type HeroRow } from '../hero/hero.ts';
import { takeOutOfPlay } from '../hero/life.ts';
import { homeOf, makeRoom, placeHero, revive } from '../hero/respawn.ts';
import { Motion, standOn } from '../motion.ts';
import { Progress } from '../progress.ts';
import { isInLava } from '../terrain/lava-reach.ts';
import { boxAt, enter } from '../thing.ts';
import { hasFooting, partnerOf, PartyTuning } from './partner.ts';
import { isCalled, SafeGround } from './safe-ground.ts';

export const Floats = tag('Floats', { systems: [floatHeroes] });

interface Destination extends Point {
  readonly isReady: boolean;
  /** Puts the revived hero there. */
  place(): void;
}

export function startFloating(world: World, row: HeroRow): void {
  if (!row.dead) takeOutOfPlay(world, row, false);
  enter(row.state, 'float');
  emitCue(world, 'float', row.entity);
}

export function floatHeroes(world: World): void {
  const { downTicks } = world.resource(PartyTuning);
  for (const row of world.queryAwake(Heroes)) {
    const partner = row.dead && partnerOf(world, row);
    if (!partner) continue;
    if (row.state.name === 'float') float(world, row, destinationOf(world, row, partner));
    // A hero whose player has left is not seen, and keeps nothing awake but what the other does.
    else if (row.state.name === 'away') Object.assign(row.box, partner.box);
    else if (row.state.ticks >= downTicks) startFloating(world, row);
  }
}

function float(world: World, { entity, box, state }: HeroRow, to: Destination): void {
  const { floatTicks, maxFloatTicks } = world.resource(PartyTuning);
  // This share of what is left makes it gather speed, and then slow down as it arrives.
  const share = Math.min((3 * state.ticks) / floatTicks / Math.max(floatTicks - state.ticks, 1), 1);
  box.x += (to.x - box.x) * share;
  box.y += (to.y - box.y) * share;
  if (state.ticks < (to.isReady ? floatTicks : maxFloatTicks)) return;
  revive(world, entity, to.place, 'rejoin');
  if (world.resource(Progress).won) enter(state, 'cheer');
}

/** In a level that needs two, a hero only ever floats to where it has been, or to the checkpoint. */
function destinationOf(world: World, row: HeroRow, partner: HeroRow): Destination {
  if (!needsTwo(world)) return beside(world, row, partner);
  const ground = world.require(row.entity, SafeGround);
  const goesHome = row.dead?.gaveUp || !ground.isKnown || isCalled(world, row);
  const own = goesHome ? atHome(world, row) : onGround(world, row, ground);
  // Only a reset takes risen lava down.
  return isInLava(world, { ...row.box, x: own.x, y: own.y }) ? beside(world, row, partner) : own;
}

function atHome(world: World, { entity }: HeroRow): Destination {
  const { x, y } = boxAt(homeOf(world, entity));
  return { x, y, isReady: true, place: () => placeHero(world, entity) };
}

function onGround(world: World, row: HeroRow, { x, y }: Point): Destination {
  return { x, y, isReady: true, place: () => putAt(world, row, { x, y }) };
}

function beside(world: World, row: HeroRow, partner: HeroRow): Destination {
  const { x, y } = partner.box;
  const place = (): void => {
    const { vx, vy, platformVx, grounded } = partner.motion;
    putAt(world, row, { x, y });
    // In the air it goes the way that its partner does, and so has the same chance.
    if (!grounded) Object.assign(world.require(row.entity, Motion), { vx, vy, platformVx });
  };
  return { x, y, isReady: hasFooting(partner), place };
}

function putAt(world: World, { entity, box }: HeroRow, spot: Point): void {
  Object.assign(box, spot);
  makeRoom(world, box, { ...box });
  standOn(world.require(entity, Motion), hugGround(world.resource(CurrentLevel).space, box, 0.1));
}

import { component } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { middleOf, topOf, type Box } from '../../../physics/box.ts';
import { approach, clamp, length } from '../../../physics/math.ts';
import { shift } from '../../../physics/move.ts';
import { THROUGH_LEDGES } from '../../../physics/space.ts';
import { DT } from '../../../physics/time.ts';
import { CurrentLevel, flowAt } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { nearestHero } from '../../hero/hero.ts';
import { gravityOf, HeroTuning, speedToRise } from '../../hero/tuning.ts';
import { Solid } from '../../solids.ts';
import { excludes } from '../../spawning.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { Attacked, AttackStyle, needsAttacks } from './attacks.ts';
import { OnFoot } from './on-foot.ts';
import { rest, RestsIn } from './rest.ts';

export const SwimmerTuning = tuning('swimmer', {
  dartSpeed: 9,
  dartTicks: 36,
  /** Tiles a second, each second. */
  drag: 40,
  /** Tiles a second, at most, on the way back to its own depth. */
  levelSpeed: 3,
});

/**
 * Goes to and fro under water, and attacks by darting at the hero. A dart that breaks the surface
 * goes straight up by `leap` tiles, so that it always falls back in.
 */
export const Swims = component(
  'Swims',
  { speed: 0, leap: 0, homeY: 0, vx: 0, vy: 0 },
  {
    requires: () => [AttackStyle(), RestsIn({ state: 'swim' })],
    systems: [swim],
    observers: [needsAttacks, on(Attacked, dart), excludes(OnFoot, 'a swimmer does not sink')],
  },
);

const Swimmers = query({ swims: Swims, box: Hitbox, state: State }, { without: [Solid] });
type Swimmer = RowOf<typeof Swimmers>;

export const isInWater = (world: World, box: Readonly<Box>, ahead = 0): boolean =>
  flowAt(world, 'water', box.x + ahead, middleOf(box)) !== undefined;

function dart(world: World, { entity }: EntityEvent): void {
  const box = world.require(entity, Hitbox);
  const hero = nearestHero(world, box).box;
  const [dx, dy] = [hero.x - box.x, middleOf(hero) - middleOf(box)];
  const scale = world.resource(SwimmerTuning).dartSpeed / (length(dx, dy) || 1);
  Object.assign(world.require(entity, Swims), { vx: dx * scale, vy: dy * scale });
  face(world.require(entity, State), dx);
}

export function swim(world: World): void {
  const { space, layout } = world.resource(CurrentLevel);
  const feel = world.resource(HeroTuning);
  for (const row of world.queryAwake(Swimmers)) {
    const { entity, swims, box, state } = row;
    const wasWet = isInWater(world, box);
    if (wasWet) paddle(world, row);
    else swims.vy = approach(swims.vy, feel.maxFallSpeed, gravityOf(feel) * DT);
    if (shift(space, box, true, swims.vy * DT, THROUGH_LEDGES)) swims.vy = 0;
    if (wasWet) box.y = Math.min(box.y, layout.height);
    else if (topOf(box) > layout.height + 1) world.despawn(entity);
    if (wasWet === isInWater(world, box)) continue;

    emitCue(world, 'splash', entity, Math.abs(swims.vy));
    swims.vx = 0;
    if (!wasWet) rest(world, entity);
    else if (state.name === 'attack') swims.vy = -speedToRise(swims.leap, gravityOf(feel));
  }
}

function paddle(world: World, { entity, swims, box, state }: Swimmer): void {
  const { dartTicks, drag, levelSpeed } = world.resource(SwimmerTuning);
  const isCruising = state.name === 'swim';
  if (state.name !== 'attack') {
    const sinking = levelSpeed * clamp(swims.homeY - box.y, -1, 1);
    swims.vx = approach(swims.vx, isCruising ? state.facing * swims.speed : 0, drag * DT);
    swims.vy = approach(swims.vy, isCruising ? sinking : 0, 2 * drag * DT);
  } else if (state.ticks >= dartTicks) rest(world, entity);

  const dx = swims.vx * DT;
  const hasWater = isInWater(world, box, dx + (Math.sign(dx) * box.width) / 2);
  if (hasWater && !shift(world.resource(CurrentLevel).space, box, false, dx)) return;
  if (isCruising) face(state, -dx);
  swims.vx = 0;
}

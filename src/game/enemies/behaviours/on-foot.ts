import { component, type Component } from '../../../ecs/component.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { topOf } from '../../../physics/box.ts';
import { approach } from '../../../physics/math.ts';
import { moveX } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import type { Place, Surroundings } from '../../blueprint.ts';
import { CurrentLevel } from '../../current-level.ts';
import { gravityOf, HeroTuning, speedToRise } from '../../hero/tuning.ts';
import { Motion, takeOff, travel } from '../../motion.ts';
import { isLavaAt } from '../../terrain/lava-reach.ts';
import { touchesSpikes } from '../../terrain/spikes.ts';
import { Hitbox } from '../../thing.ts';
import { tuning } from '../../versioned.ts';

export const FootingTuning = tuning('footing', {
  /** Tiles. Deep enough to find a slope under a box that rests on its corner. */
  stepDown: 0.95,
  /** Ground is looked for from this height, in case it goes up. */
  knee: 0.3,
  toeSize: 0.05,
});

/** An enemy has landed, and its ground has taken the blow. */
export const EnemyLanded = event('EnemyLanded');

/** An enemy has dropped off the bottom of the level, and is about to be removed. */
export const FellOut = event('FellOut');

/** Falls, and goes where its `Motion` says, by the same rules as the hero. */
export const OnFoot = component(
  'OnFoot',
  {
    /** Its last step ended at a wall. */
    blocked: false,
  },
  { requires: () => [Motion()], systems: [moveWalkers] },
);

/** For an enemy that does not walk: it is carried by what it was put on, or else stays in the air. */
export const standing = ({ x, y }: Place, { layout }: Surroundings): Component[] => {
  const below = layout.entryAt(x, y + 1)?.blueprint;
  return below && !below.tile?.flows ? [OnFoot()] : [];
};

const Walkers = query({ box: Hitbox, motion: Motion, feet: OnFoot });

/** What is underfoot at the front of a box. A hazard is spikes or lava. */
export function groundAhead(
  world: World,
  box: Readonly<Hitbox>,
  facing: number,
): 'firm' | 'drop' | 'hazard' {
  const { space, layout } = world.resource(CurrentLevel);
  const x = box.x + (facing * box.width) / 2;
  const { stepDown, knee, toeSize } = world.resource(FootingTuning);
  const toe = { x, y: box.y - knee, width: toeSize, height: toeSize };
  if (isLavaAt(world, toe.x, toe.y)) return 'hazard';
  if (!space.sweepY(toe, stepDown + knee)) return space.fits(toe) ? 'drop' : 'firm';
  return touchesSpikes(layout, toe) ? 'hazard' : 'firm';
}

export const isUnsafeAhead = (world: World, box: Readonly<Hitbox>, facing: number): boolean =>
  groundAhead(world, box, facing) !== 'firm';

export const jumpTo = (world: World, motion: Motion, height: number): void =>
  takeOff(motion, speedToRise(height, gravityOf(world.resource(HeroTuning))));

export function isWallAhead(world: World, box: Readonly<Hitbox>, facing: number): boolean {
  const { space } = world.resource(CurrentLevel);
  return moveX(space, { ...box }, facing * space.settings.lip) !== undefined;
}

/** Whether the wall in front of a box has room on top, no more than `height` up. */
export function isLowWall(
  world: World,
  box: Readonly<Hitbox>,
  facing: number,
  height: number,
): boolean {
  const { space } = world.resource(CurrentLevel);
  return !space.sweepY(box, -height) && !space.sweepX({ ...box, y: box.y - height }, facing / 2);
}

export function moveWalkers(world: World): void {
  const tuning = world.resource(HeroTuning);
  const pull = gravityOf(tuning) * DT;
  const { height } = world.resource(CurrentLevel).layout;
  for (const walker of world.queryAwake(Walkers)) {
    const { entity, box, motion, feet } = walker;
    motion.vy = approach(motion.vy, tuning.maxFallSpeed, pull);
    const wasGrounded = motion.grounded;
    feet.blocked = travel(world, walker) !== undefined;
    if (motion.grounded && !wasGrounded) world.emit(EnemyLanded, { entity });
    if (topOf(box) <= height + 1) continue;
    world.emit(FellOut, { entity });
    world.despawn(entity);
  }
}

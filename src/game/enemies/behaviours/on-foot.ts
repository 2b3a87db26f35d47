import { component, type Component } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { topOf } from '../../../physics/box.ts';
import { approach } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import type { Place, Surroundings } from '../../blueprint.ts';
import { CurrentLevel } from '../../current-level.ts';
import { Motion, travel } from '../../motion.ts';
import type { Feature } from '../../phases.ts';
import { touchesSpikes } from '../../terrain/spikes.ts';
import { Hitbox } from '../../thing.ts';
import { gravityOf, Tuned } from '../../tuning.ts';

/** Tiles. Deep enough to find a slope under a box that rests on its corner. */
const STEP_DOWN = 0.95;
const TOE = 0.05;

/** Falls, and goes where its `Motion` says, by the same rules as the hero. */
export const OnFoot = component(
  'OnFoot',
  {
    /** Its last step ended at a wall. */
    blocked: false,
  },
  () => [Motion()],
);

/** For an enemy that does not walk: it is carried by what it was put on, or else stays in the air. */
export const standing = ({ x, y }: Place, { layout }: Surroundings): Component[] => {
  const below = layout.entryAt(x, y + 1)?.blueprint;
  return below && !below.tile?.flows ? [OnFoot()] : [];
};

const Walkers = query({ box: Hitbox, motion: Motion, feet: OnFoot });

/** Whether there is a drop, or spikes, at the front of a box. */
export function isUnsafeAhead(world: World, box: Readonly<Hitbox>, facing: number): boolean {
  const { space, layout } = world.resource(CurrentLevel);
  const x = box.x + (facing * box.width) / 2;
  // From knee height, in case the ground goes up.
  const toe = { x, y: box.y - 0.3, width: TOE, height: TOE };
  return !space.sweepY(toe, STEP_DOWN + 0.3) ? space.fits(toe) : touchesSpikes(layout, toe);
}

function moveWalkers(world: World): void {
  const tuning = world.resource(Tuned);
  const pull = gravityOf(tuning) * DT;
  const { height } = world.resource(CurrentLevel).layout;
  for (const walker of world.queryAwake(Walkers)) {
    const { entity, box, motion, feet } = walker;
    motion.vy = approach(motion.vy, tuning.maxFallSpeed, pull);
    feet.blocked = travel(world, walker) !== undefined;
    if (topOf(box) > height + 1) world.despawn(entity);
  }
}

export const walking: Feature = (_, schedule) => schedule.add('enemies', moveWalkers);

import { trait, type Trait } from '../../../ecs/component.ts';
import { NO_ENTITY, type Entity } from '../../../ecs/entity.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { on, type World } from '../../../ecs/world.ts';
import { Launched, Motion } from '../../motion.ts';
import { Leapt, Respawned } from '../hero.ts';
import { setMedium } from '../medium.ts';
import type { HeroContext, Move } from './move.ts';

/** On a hero who sits on a mount. The mount's own systems steer it, and keep the hero in the saddle. */
export const Mounted: Trait<{ mount: Entity }> = trait('Mounted', {
  observers: [on(Leapt, dismount), on(Launched, dismount), on(Respawned, dismount)],
});

export function dismount(world: World, { entity }: EntityEvent): void {
  world.remove(entity, Mounted);
}

const mountOf = ({ world, entity }: HeroContext): Readonly<Motion> | undefined =>
  world.read(world.read(entity, Mounted)?.mount ?? NO_ENTITY, Motion);

/** The hero has its mount's speed, and so keeps that when it jumps off. */
export const rideMove: Move = {
  name: 'ride',
  pose: 'ride',
  supports: true,
  canEnter: (context) => mountOf(context) !== undefined,
  update(context) {
    setMedium(context, 'air');
    context.hero.jumping = false;
    Object.assign(context.motion, {
      vx: mountOf(context)?.vx ?? 0,
      vy: 0,
      platformVx: 0,
      platformVy: 0,
    });
  },
};

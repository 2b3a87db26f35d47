import { component } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { length } from '../../../physics/math.ts';
import { shift } from '../../../physics/move.ts';
import { THROUGH_LEDGES } from '../../../physics/space.ts';
import { DT } from '../../../physics/time.ts';
import { CurrentLevel } from '../../current-level.ts';
import { nearestHero } from '../../hero/hero.ts';
import { excludes } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { AttackStyle, needsAttacks } from './attacks.ts';
import { Flies } from './flies.ts';
import { OnFoot } from './on-foot.ts';
import { rest } from './rest.ts';
import { Recovered } from './stun.ts';

export const DiveTuning = tuning('dive', {
  /** Share of its diving speed at which it flies home. */
  returnPace: 0.45,
});

/** Attacks by swooping at where the hero was when it warned, then flies back to its perch. */
export const Dives = component(
  'Dives',
  { speed: 0, perchX: 0, perchY: 0, aimX: 0, aimY: 0 },
  {
    requires: () => [AttackStyle()],
    systems: [dive],
    observers: [
      on(Recovered, (world, { entity }) => enter(world.write(entity, State), 'return')),
      needsAttacks,
      excludes(OnFoot, 'a diver does not fall'),
      excludes(Flies, 'a diver keeps to its perch'),
    ],
  },
);

const Divers = query({ dives: Dives, box: Hitbox, state: State });

/** One tick's travel towards a point, and whether that reaches it. */
function stride(box: Hitbox, x: number, y: number, speed: number): [number, number, boolean] {
  const [dx, dy] = [x - box.x, y - box.y];
  const share = Math.min((speed * DT) / (length(dx, dy) || 1), 1);
  return [dx * share, dy * share, length(dx, dy) <= speed * DT];
}

export function dive(world: World): void {
  const { returnPace } = world.resource(DiveTuning);
  const { space } = world.resource(CurrentLevel);
  for (const { entity, dives, box, state } of world.queryAwake(Divers)) {
    if (state.name === 'warn' && state.ticks === 0) {
      const hero = nearestHero(world, box).box;
      dives.aimX = hero.x;
      dives.aimY = hero.y;
    } else if (state.name === 'attack') {
      const [dx, dy, arrives] = stride(box, dives.aimX, dives.aimY, dives.speed);
      const hit = shift(space, box, false, dx) ?? shift(space, box, true, dy, THROUGH_LEDGES);
      if (hit || arrives) enter(state, 'return');
    } else if (state.name === 'return') {
      const [dx, dy, arrives] = stride(box, dives.perchX, dives.perchY, dives.speed * returnPace);
      box.x += dx;
      box.y += dy;
      face(state, dx);
      if (arrives) rest(world, entity);
    }
  }
}

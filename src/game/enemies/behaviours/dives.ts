import { component } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { length } from '../../../physics/math.ts';
import { shift } from '../../../physics/move.ts';
import { THROUGH_LEDGES } from '../../../physics/space.ts';
import { DT } from '../../../physics/time.ts';
import { CurrentLevel } from '../../current-level.ts';
import { theHero } from '../../hero/hero.ts';
import type { Feature } from '../../phases.ts';
import { Hitbox, enter, face, State } from '../../thing.ts';

/** Share of its diving speed at which it flies home. */
const RETURN_PACE = 0.45;

/** Attacks by swooping at where the hero was when it warned, then flies back to its perch. */
export const Dives = component('Dives', { speed: 0, perchX: 0, perchY: 0, aimX: 0, aimY: 0 });

const Divers = query({ dives: Dives, box: Hitbox, state: State });

/** One tick's travel towards a point, and whether that reaches it. */
function stride(box: Hitbox, x: number, y: number, speed: number): [number, number, boolean] {
  const [dx, dy] = [x - box.x, y - box.y];
  const share = Math.min((speed * DT) / (length(dx, dy) || 1), 1);
  return [dx * share, dy * share, length(dx, dy) <= speed * DT];
}

function dive(world: World): void {
  const { space } = world.resource(CurrentLevel);
  for (const { dives, box, state } of world.queryAwake(Divers)) {
    if (state.name === 'warn' && state.ticks === 0) {
      dives.aimX = theHero(world).box.x;
      dives.aimY = theHero(world).box.y;
    } else if (state.name === 'attack') {
      const [dx, dy, arrives] = stride(box, dives.aimX, dives.aimY, dives.speed);
      const hit = shift(space, box, false, dx) ?? shift(space, box, true, dy, THROUGH_LEDGES);
      if (hit || arrives) enter(state, 'return');
    } else if (state.name === 'return') {
      const [dx, dy, arrives] = stride(box, dives.perchX, dives.perchY, dives.speed * RETURN_PACE);
      box.x += dx;
      box.y += dy;
      face(state, dx);
      if (arrives) enter(state, 'idle');
    }
  }
}

export const diving: Feature = (_, schedule) => schedule.add('enemies', dive);

import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { middleOf, type Box } from '../../../physics/box.ts';
import { length } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes, nearestHero } from '../../hero/hero.ts';
import { isLodged, Pennants } from '../../pennant/state.ts';
import { excludes } from '../../spawning.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { attack, warn } from './attacks.ts';
import { arm, Hurts } from './combat.ts';
import { Flies } from './flies.ts';
import { OnFoot } from './on-foot.ts';
import { rest } from './rest.ts';
import { Stunned } from './stun.ts';

export const HauntTuning = tuning('haunt', {
  warnTicks: 20,
  ticksToFullSpeed: 30,
  /** Tiles from a stuck or planted pennant within which it is dazzled. */
  glare: 4,
});

/** Drifts at the nearest hero through anything, but only while no hero in range is facing it. */
export const Haunts = trait<{ speed: number; range: number }>('Haunts', {
  requires: () => [State({ facing: -1 })],
  systems: [haunt],
  observers: [excludes(OnFoot, 'it goes through floors'), excludes(Flies, 'it follows the hero')],
});

const Haunters = query({ haunts: Haunts, box: Hitbox, state: State }, { without: [Stunned] });

export function haunt(world: World): void {
  const { warnTicks, ticksToFullSpeed, glare } = world.resource(HauntTuning);
  for (const { entity, haunts, box, state } of world.queryAwake(Haunters)) {
    const isWithin = (other: Readonly<Box>, range: number): boolean =>
      length(other.x - box.x, middleOf(other) - middleOf(box)) <= range;
    if (world.queryAwake(Pennants).some((row) => isLodged(row) && isWithin(row.box, glare))) {
      if (state.name !== 'dazzled') emitCue(world, 'puff', entity);
      world.remove(entity, Hurts);
      enter(state, 'dazzled');
      continue;
    }
    if (!arm(world, entity)) continue;

    const near = activeHeroes(world).filter((hero) => isWithin(hero.box, haunts.range));
    if (near.length === 0) {
      rest(world, entity);
      continue;
    }
    const hero = nearestHero(world, box).box;
    const [dx, dy] = [hero.x - box.x, middleOf(hero) - middleOf(box)];
    face(state, dx);
    if (near.some((other) => (box.x - other.box.x) * other.state.facing > 0)) enter(state, 'shy');
    else if (state.name === 'attack') {
      const stride = haunts.speed * Math.min(state.ticks / ticksToFullSpeed, 1) * DT;
      const share = Math.min(stride / (length(dx, dy) || 1), 1);
      box.x += dx * share;
      box.y += dy * share;
    } else if (state.name !== 'warn') warn(world, entity);
    else if (state.ticks >= warnTicks) attack(world, entity);
  }
}

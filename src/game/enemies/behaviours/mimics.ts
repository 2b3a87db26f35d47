import { trait } from '../../../ecs/component.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { approach, length } from '../../../physics/math.ts';
import { DT } from '../../../physics/time.ts';
import { axisOf, Button } from '../../buttons.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes, nearestHero, type HeroRow } from '../../hero/hero.ts';
import { HeroTuning } from '../../hero/tuning.ts';
import { Motion } from '../../motion.ts';
import { touchesSpikes } from '../../terrain/spikes.ts';
import { enter, face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { warn } from './attacks.ts';
import { strike } from './combat.ts';
import { jumpTo, OnFoot } from './on-foot.ts';
import { rest } from './rest.ts';
import { Stunned } from './stun.ts';

export const MimicTuning = tuning('mimic', { warnTicks: 30 });

/**
 * Runs and jumps by the buttons of the nearest hero within `range`, seen or not, and into any danger.
 * `way` is 1 to run as the hero does, or -1 to mirror it.
 */
export const Mimics = trait<{ way: number; range: number }>('Mimics', {
  requires: () => [OnFoot(), State({ facing: -1 })],
  systems: [copyHeroes],
});

const Copiers = query(
  { mimics: Mimics, box: Hitbox, motion: Motion, state: State },
  { without: [Stunned] },
);
type Copier = RowOf<typeof Copiers>;

export function copyHeroes(world: World): void {
  const { layout } = world.resource(CurrentLevel);
  for (const row of world.queryAwake(Copiers)) {
    const { entity, mimics, box, motion, state } = row;
    const hero = nearestHero(world, box);
    const isNear = length(hero.box.x - box.x, hero.box.y - box.y) <= mimics.range;
    if (touchesSpikes(layout, box)) strike(world, entity, 'defeat');
    else if (!isNear || !activeHeroes(world).includes(hero)) {
      motion.vx = 0;
      rest(world, entity);
    } else if (state.name === 'copy') copy(world, row, hero);
    else if (state.name !== 'warn') warn(world, entity);
    else if (state.ticks >= world.resource(MimicTuning).warnTicks) enter(state, 'copy');
  }
}

function copy(world: World, { entity, mimics, motion, state }: Copier, { input }: HeroRow): void {
  const { runSpeed, secondsToRunSpeed, jumpHeight, releaseSpeed } = world.resource(HeroTuning);
  const way = mimics.way * axisOf(input.held, Button.Left, Button.Right);
  face(state, way);
  motion.vx = approach(motion.vx, way * runSpeed, (runSpeed / secondsToRunSpeed) * DT);
  if (motion.grounded && input.pressed & Button.Jump) {
    jumpTo(world, motion, jumpHeight);
    emitCue(world, 'attack', entity);
  } else if (!(input.held & Button.Jump)) motion.vy = Math.max(motion.vy, -releaseSpeed);
}

//   walk → shell ⇄ slide

import { trait } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { emitCue } from '../../emit-cue.ts';
import { Motion } from '../../motion.ts';
import { excludes } from '../../spawning.ts';
import { face, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { arm, defeat, Enemy, Health, Hurts, Stompable, Struck, type Strike } from './combat.ts';
import { kick, Kickable, Kicked, KickTuning, ticksSinceKick, type Kick } from './kickable.ts';
import { OnFoot } from './on-foot.ts';
import { ramAhead } from './ram.ts';
import { rest, restStateOf } from './rest.ts';

export const ShellTuning = tuning('shell', {
  /** It comes out of a shell that has been left alone this long. */
  hideTicks: 360,
  /** A slide ends after this, so that a shell between two walls does not rattle for ever. */
  slideTicks: 480,
});

/** Hides when stomped or kicked. Kicked again, it slides at `speed`, rams all in its way and bounces off walls. */
export const Shelled = trait<{ speed: number }>('Shelled', {
  requires: () => [OnFoot(), Enemy(), Stompable(), Kickable()],
  systems: [slideShells],
  observers: [
    on(Struck, takeBlow),
    on(Kicked, hideOrSlide),
    excludes(Health, 'a stomp does not defeat it'),
  ],
});

const Shells = query({ shelled: Shelled, feet: OnFoot, box: Hitbox, motion: Motion, state: State });

function takeBlow(world: World, blow: Strike): void {
  if (blow.cue === 'defeat') defeat(world, blow);
  else if (ticksSinceKick(world, blow.entity) >= world.resource(KickTuning).touchTicks)
    kick(world, blow.entity, 0);
}

function hideOrSlide(world: World, { entity, way }: Kick): void {
  const state = world.require(entity, State);
  const slides = way !== 0 && state.name !== restStateOf(world, entity);
  world.remove(entity, Hurts);
  if (slides) face(state, way);
  Object.assign(state, { name: slides ? 'slide' : 'shell', ticks: 0 });
  // Or a shell that was against a wall would bounce straight back.
  world.require(entity, OnFoot).blocked = false;
}

export function slideShells(world: World): void {
  const { hideTicks, slideTicks } = world.resource(ShellTuning);
  for (const row of world.queryAwake(Shells)) {
    const { entity, shelled, feet, motion, state } = row;
    if (state.name === 'shell') {
      motion.vx = 0;
      if (state.ticks >= hideTicks && arm(world, entity)) rest(world, entity);
    } else if (state.name === 'slide') {
      if (feet.blocked) {
        face(state, -state.facing);
        emitCue(world, 'knock', entity);
      }
      motion.vx = state.facing * shelled.speed;
      arm(world, entity);
      ramAhead(world, row);
      if (state.ticks >= slideTicks) hideOrSlide(world, { entity, way: 0 });
    }
  }
}

import { component } from '../../../ecs/component.ts';
import type { Entity } from '../../../ecs/entity.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { emitCue } from '../../emit-cue.ts';
import { PennantHit } from '../../pennant/hit.ts';
import { Progress } from '../../progress.ts';
import { excludes } from '../../spawning.ts';
import { Hitbox } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { Hurts } from './combat.ts';
import { heroTouching } from './sight.ts';
import { Stunnable } from './stun.ts';

export const KickTuning = tuning('kick', {
  /** After a kick, a touch does nothing for this long, */
  touchTicks: 14,
  /** and a pennant on its way back for this long, so that one throw is one kick. */
  returnTicks: 45,
});

/** `way` is -1 or 1, or 0 for a pennant that was dropped on it. */
export interface Kick {
  readonly entity: Entity;
  readonly way: number;
}

export const Kicked = event<Kick>('Kicked');

/** Is `Kicked` by the pennant and, while it does not hurt, by a touch. Another behaviour says what then. */
export const Kickable = component(
  'Kickable',
  { lastTick: -Infinity },
  {
    systems: [kickOnTouch],
    observers: [on(PennantHit, kickByPennant), excludes(Stunnable, 'the pennant kicks it')],
  },
);

const Harmless = query({ box: Hitbox }, { with: [Kickable], without: [Hurts] });

export const ticksSinceKick = (world: World, entity: Entity): number =>
  world.resource(Progress).tick - world.require(entity, Kickable).lastTick;

export function kick(world: World, entity: Entity, way: number): void {
  world.require(entity, Kickable).lastTick = world.resource(Progress).tick;
  emitCue(world, 'kick', entity);
  world.emit(Kicked, { entity, way });
}

function kickByPennant(world: World, { entity, way, isReturning }: PennantHit): void {
  if (isReturning && ticksSinceKick(world, entity) < world.resource(KickTuning).returnTicks) return;
  kick(world, entity, way);
}

export function kickOnTouch(world: World): void {
  const { touchTicks } = world.resource(KickTuning);
  for (const { entity, box } of world.queryAwake(Harmless)) {
    const hero = ticksSinceKick(world, entity) >= touchTicks && heroTouching(world, box);
    if (hero) kick(world, entity, Math.sign(box.x - hero.box.x) || hero.state.facing);
  }
}

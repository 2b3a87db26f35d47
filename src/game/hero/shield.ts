import { component } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Button, PlayerInput } from '../buttons.ts';
import { rule, tuning } from '../versioned.ts';

export const ShieldTuning = tuning('shield', { graceTicks: 20 });

/** No enemy hurts a hero who has just respawned, until a moment after the player's first button. */
export const Shield = component('Shield', { ticks: 0, fading: false }, { systems: [fadeShields] });

const Shielded = query({ shield: Shield, input: PlayerInput });

export const shieldHero = rule(function shieldHero(world: World, entity: Entity): void {
  world.add(entity, Shield({ ticks: world.resource(ShieldTuning).graceTicks }));
});

export function fadeShields(world: World): void {
  for (const { entity, shield, input } of world.queryAwake(Shielded)) {
    shield.fading ||= (input.held & ~Button.Retry) !== 0;
    if (shield.fading && --shield.ticks <= 0) world.remove(entity, Shield);
  }
}

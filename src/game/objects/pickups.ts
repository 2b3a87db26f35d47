import { trait, type Component } from '../../ecs/component.ts';
import type { World } from '../../ecs/world.ts';
import { emitCue } from '../emit-cue.ts';
import { blueprint, type Blueprint } from '../blueprint.ts';
import type { CueName } from '../cues.ts';
import { Dash, DoubleJump, HighJump } from '../hero/hero.ts';
import type { Feature } from '../phases.ts';
import { Progress } from '../progress.ts';
import { boxAround } from '../thing.ts';
import { Entered, Sensor, zones, type Visit } from '../sensor.ts';

interface Reward {
  readonly cue: CueName;
  readonly adds?: 'coins' | 'gems' | 'keys';
  /** A component for the hero to keep. */
  readonly grants?: () => Component;
}

/** Taken at a touch, and kept through death. */
export const Pickup = trait<Reward>('Pickup');

function pickUp(world: World, { entity, visitor }: Visit): void {
  const reward = world.read(entity, Pickup);
  if (!reward) return;
  if (reward.adds) world.resource(Progress)[reward.adds]++;
  if (reward.grants) world.add(visitor, reward.grants());
  emitCue(world, reward.cue, entity);
  world.despawn(entity);
}

const pickingUp: Feature = (world) => world.observe(Entered, pickUp);

const pickup = (kind: string, symbol: string, reward: Reward, help: string): Blueprint =>
  blueprint({
    kind,
    symbol,
    group: 'pickup',
    help,
    uses: [zones, pickingUp],
    components: (place) => [
      Pickup(reward),
      Sensor({ senses: 'hero', area: boxAround(place, 0.9) }),
    ],
  });

const powerUp = (kind: string, symbol: string, grants: () => Component, help: string): Blueprint =>
  pickup(kind, symbol, { cue: 'power-up', grants }, help);

export const coin = pickup('coin', '🟡', { cue: 'coin', adds: 'coins' }, 'Marks the way.');
export const gem = pickup('gem', '💎', { cue: 'gem', adds: 'gems' }, 'A prize for a harder way.');
export const key = pickup('key', '🔑', { cue: 'key', adds: 'keys' }, 'Opens one door.');

export const highJump = powerUp('high-jump', '🍄', HighJump, 'Jumps clear five tiles, not three.');
export const doubleJump = powerUp('double-jump', '🎈', DoubleJump, 'One more jump in the air.');
export const dash = powerUp('dash', '⚡', Dash, 'An eight-way dash that refills on landing.');

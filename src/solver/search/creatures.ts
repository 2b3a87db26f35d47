// What creatures add to the state key, and to the moves that are worth trying.

import type { AnyComponentType } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query, type Query } from '../../ecs/query.ts';
import { Bosses } from '../../game/bosses/boss.ts';
import { Crawls } from '../../game/enemies/behaviours/crawls.ts';
import { Drops } from '../../game/enemies/behaviours/drops.ts';
import { Explodes } from '../../game/enemies/behaviours/explodes.ts';
import { Guards } from '../../game/enemies/behaviours/guards.ts';
import { Haunts, HauntTuning } from '../../game/enemies/behaviours/haunts.ts';
import { Kickable } from '../../game/enemies/behaviours/kickable.ts';
import { Lured } from '../../game/enemies/behaviours/lured.ts';
import { Mimics } from '../../game/enemies/behaviours/mimics.ts';
import { Puffs } from '../../game/enemies/behaviours/puffs.ts';
import { restStateOf } from '../../game/enemies/behaviours/rest.ts';
import { Rideable } from '../../game/enemies/behaviours/rideable.ts';
import { Steals } from '../../game/enemies/behaviours/steals.ts';
import { Hitbox, State } from '../../game/thing.ts';
import { hashText } from '../../level/hash.ts';
import { overlaps, type Box } from '../../physics/box.ts';
import { mix } from '../mix.ts';
import type { Simulator } from '../simulator.ts';

/** Tiles. Creatures further from the hero than this do not tell two moments apart. */
const RANGE = 16;
/** Tiles that count as one place. */
const GRAIN = 2;
/** Ticks of a fuse that count as one moment. */
const FUSE_GRAIN = 30;

const creaturesWith = (
  behaviour: AnyComponentType,
): Query<{ entity: Entity; box: Hitbox; state: State }> =>
  query({ box: Hitbox, state: State }, { with: [behaviour] });

/** Those that the hero can leave in a state, or a place, that opens a way. */
const CREATURES = [Kickable, Rideable, Mimics, Drops, Steals, Puffs, Guards, Crawls].map(
  creaturesWith,
);

/** Leaves the key as it is in a level without them. One that is left alone is told by the clock. */
export function mixCreatures(key: number, { world, hero }: Simulator): number {
  let mixed = key;
  for (const creatures of CREATURES) {
    for (const { entity, box, state } of world.queryAwake(creatures)) {
      if (!overlaps(box, hero.box, RANGE) || state.name === restStateOf(world, entity)) continue;
      mixed = mix(mix(mix(mixed, hashText(state.name)), box.x / GRAIN), box.y / GRAIN);
      if (world.has(entity, Explodes)) mixed = mix(mixed, state.ticks / FUSE_GRAIN);
    }
  }
  return mixed;
}

const Haunters = creaturesWith(Haunts);
const Followers = query({ box: Hitbox, lured: Lured });
const Puffers = creaturesWith(Puffs);

/** Whether planting the pennant here would dazzle a spook, call a bull or puff up a swimmer. */
export function answersToPlanting({ world, hero }: Simulator): boolean {
  const isWithin = (box: Readonly<Box>, range: number): boolean => overlaps(box, hero.box, range);
  const isBelow = (box: Readonly<Box>): boolean =>
    box.y > hero.box.y && Math.abs(box.x - hero.box.x) < box.width;
  return (
    world
      .queryAwake(Haunters)
      .some(({ box }) => isWithin(box, world.resource(HauntTuning).glare)) ||
    world.queryAwake(Followers).some(({ box, lured }) => isWithin(box, lured.range)) ||
    world.queryAwake(Puffers).some(({ box }) => isBelow(box)) ||
    world.queryAwake(Bosses).some(({ boss }) => boss.move === 'pounce')
  );
}

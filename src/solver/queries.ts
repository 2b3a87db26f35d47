// What several parts of the solver look for in the world.

import { query } from '../ecs/query.ts';
import { Loose } from '../game/bodies/rigid.ts';
import { Hitbox, Thing } from '../game/thing.ts';
import { Locked } from '../game/objects/door.ts';
import { Pickup } from '../game/objects/pickups.ts';

export const Pickups = query({ thing: Thing, pickup: Pickup });
export const LockedDoors = query({ thing: Thing }, { with: [Locked] });
export const LooseBodies = query({ box: Hitbox }, { with: [Loose] });

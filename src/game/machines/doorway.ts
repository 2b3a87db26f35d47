import { trait } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { optional, query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import type { Point } from '../../level/level.ts';
import { hugGround, squeezeOut } from '../../physics/move.ts';
import { blueprint } from '../blueprint.ts';
import { Button, PlayerInput } from '../buttons.ts';
import { CurrentLevel, needsTwo } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes } from '../hero/hero.ts';
import { shieldHero } from '../hero/shield.ts';
import { standOn } from '../motion.ts';
import { Occupied, Sensor } from '../sensor.ts';
import { sleepFarThings } from '../sleep.ts';
import { boxAt, enter, Hitbox, State, Thing } from '../thing.ts';
import { partnerOf } from './links.ts';

/** `to` is the cell of the doorway that it leads to. */
const Doorway = trait<{ to: Point }>('Doorway', { systems: [useDoorways] });

export const Doorways = query({ doorway: Doorway, thing: Thing, box: optional(Hitbox) });
const Thresholds = query({ doorway: Doorway, state: State, occupied: optional(Occupied) });

export function useDoorways(world: World): void {
  for (const { entity, doorway, state, occupied } of world.queryAwake(Thresholds)) {
    enter(state, occupied ? 'near' : 'idle');
    const asker = occupied?.by.find((hero) => world.require(hero, PlayerInput).pressed & Button.Up);
    if (asker === undefined) continue;
    // Deferred, since it changes what is awake.
    return world.defer(() => goThrough(world, entity, doorway.to, asker));
  }
}

/** Both heroes go, unless the level needs two. None does if something blocks the far side. */
function goThrough(world: World, entrance: Entity, to: Point, asker: Entity): void {
  const exit = world.queryAll(Doorways).find(({ thing }) => thing.x === to.x && thing.y === to.y);
  const heroes = activeHeroes(world).filter(({ entity }) => entity === asker || !needsTwo(world));
  const [first] = heroes;
  if (!exit || !first) return;
  const { space } = world.resource(CurrentLevel);
  const { x, y } = exit.box ?? boxAt(exit.thing);
  const [before, spot] = [{ ...first.box }, { ...first.box, x, y }];

  // Only what is awake is solid, so the far side is woken before it is looked at.
  Object.assign(first.box, spot);
  sleepFarThings(world);
  if (!space.fits(spot) && !squeezeOut(space, spot, 1)) {
    Object.assign(first.box, before);
    sleepFarThings(world);
    return emitCue(world, 'locked', entrance);
  }
  for (const { entity, hero, box, motion } of heroes) {
    Object.assign(box, spot);
    Object.assign(hero, { move: 'run', jumping: false, coyote: 0, lastY: spot.y });
    motion.vx = motion.vy = motion.platformVx = motion.platformVy = 0;
    standOn(motion, hugGround(space, box, 0.1));
    shieldHero(world, entity);
  }
  emitCue(world, 'warp', first.entity);
}

export const doorway = blueprint({
  kind: 'doorway',
  symbol: '🕳️',
  group: 'machine',
  help: 'Press up in one to come out of its pair. A pennant that is left behind stays, until it is called.',
  fields: { pair: field.word('1', 'Doorways with the same word pair off from left to right.') },
  pairedBy: 'pair',
  components: (place, { layout }) => {
    const partner = partnerOf(place, layout);
    if (!partner) return [];
    return [
      Doorway({ to: { x: partner.x, y: partner.y } }),
      Sensor({ senses: 'hero', area: boxAt(place, 1, 1.5) }),
      State(),
    ];
  },
});

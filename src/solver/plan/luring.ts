import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { Enemy } from '../../game/enemies/behaviours/combat.ts';
import { Heavy } from '../../game/motion.ts';
import { Occupied } from '../../game/sensor.ts';
import { Hitbox, State, Thing } from '../../game/thing.ts';
import { hashText } from '../../level/hash.ts';
import type { Box } from '../../physics/box.ts';
import { length } from '../../physics/math.ts';
import { FAR } from '../guide/field.ts';
import { mix } from '../mix.ts';
import type { SearchContext } from '../search/local-search.ts';
import type { Landmark } from '../solution.ts';
import type { Option, Subgoal } from './subgoal.ts';

/** Tiles. Only enemies this near a trigger are thought of, and only so many. */
const RANGE = 16;
const MAX_LURED = 2;
/** Ticks. A lure is tried after what the hero can do with its own hands. */
const COST = 600;
/** Ticks that a tile counts for: between the enemy and the trigger, and between the hero and the enemy. */
const PER_TILE = 20;
const PER_TILE_AWAY = 6;
/** Tiles within which an enemy notices the hero. */
const NOTICED = 6;

const Walkers = query({ thing: Thing, box: Hitbox }, { with: [Enemy, Heavy] });

/** To get an enemy on to a switch or a plate, by whatever it does when the hero comes near. */
export function lures(context: SearchContext, trigger: Entity, at: Landmark): Option[] {
  const { sim, guide } = context;
  const { world } = sim;
  const gapOf = (box: Readonly<Box>): number => length(box.x - at.x - 0.5, box.y - at.y - 1);

  return world
    .queryAll(Walkers)
    .filter(({ box }) => gapOf(box) < RANGE)
    .sort((a, b) => gapOf(a.box) - gapOf(b.box))
    .slice(0, MAX_LURED)
    .map(({ entity, thing }) => {
      const isDone = (): boolean => world.read(trigger, Occupied)?.by.includes(entity) ?? false;
      const distance = (): number => {
        const box = world.read(entity, Hitbox);
        if (!box) return FAR;
        const away = length(sim.hero.box.x - box.x, sim.hero.box.y - box.y) - NOTICED;
        return gapOf(box) * PER_TILE + Math.max(away, 0) * PER_TILE_AWAY;
      };
      const watched = (): number =>
        mix(hashText(world.read(entity, State)?.name ?? ''), world.read(entity, Hitbox)?.x ?? 0);
      const subgoal: Subgoal = {
        purpose: 'means',
        what: { kind: thing.kind, x: at.x, y: at.y },
        cells: [guide.heroCell],
        isDone,
        aim: () => ({ isMet: isDone, distance, watched }),
      };
      return { subgoal, cost: COST + gapOf(world.require(entity, Hitbox)) * PER_TILE };
    });
}

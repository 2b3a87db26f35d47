import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { Heroes } from '../../game/hero/hero.ts';
import { Motion, type Character } from '../../game/motion.ts';
import { Hitbox, Thing } from '../../game/thing.ts';
import { styleAt } from '../../level/dressing/region.ts';
import type { ThemeName } from '../../level/level.ts';
import { Cell } from '../../physics/terrain.ts';
import type { SurfaceName } from '../effects/surfaces.ts';

/** As often as the run animation puts a foot down. */
const TICKS_PER_STEP = 8.33;
/** Tiles below the feet: inside the ground, even on a slope. */
const UNDERFOOT = 0.1;

const THEME_GROUND: Readonly<Record<ThemeName, SurfaceName>> = {
  meadow: 'grass',
  cavern: 'stone',
  frost: 'snow',
  sky: 'grass',
  mill: 'timber',
  keep: 'stone',
};
/** Any other thing that can be stood on is timber. */
const THING_SURFACES: Readonly<Record<string, SurfaceName>> = {
  boulder: 'stone',
  breakable: 'stone',
  'conveyor-left': 'metal',
  'conveyor-right': 'metal',
  crumble: 'brick',
  gate: 'stone',
};

export function surfaceUnder(world: World, walker: Entity): SurfaceName | undefined {
  const box = world.read(walker, Hitbox);
  const motion = world.read(walker, Motion);
  if (!box || !motion) return undefined;
  if (motion.onIce) return 'ice';
  const thing = world.read(motion.ground, Thing);
  if (thing) return THING_SURFACES[thing.kind] ?? 'timber';

  const { level, terrain } = world.resource(CurrentLevel);
  const y = Math.floor(box.y + UNDERFOOT);
  // At an edge, the walker's middle is over the drop.
  const columns = [0, -0.5, 0.5].map((side) => Math.floor(box.x + side * box.width));
  const x = columns.find((column) => terrain.cellAt(column, y) !== Cell.Open) ?? Math.floor(box.x);
  if (terrain.cellAt(x, y) === Cell.Ledge) return 'timber';
  if (terrain.cellAt(x, y) === Cell.Metal) return 'metal';
  const material = styleAt(level.dressing, 'material', x, y) ?? 'ground';
  return material === 'ground' ? THEME_GROUND[level.theme] : material;
}

/** Steps affect nothing, so the simulation has no cue for them: they are counted from the pose. */
export class Footsteps {
  private readonly counts = new Map<Entity, number>();

  /** The heroes who have put a foot down since the last call. */
  take(world: World): Pick<Character, 'entity' | 'box'>[] {
    return world.queryAll(Heroes).filter(({ entity, state }) => {
      const count = state.name === 'run' ? Math.floor(state.ticks / TICKS_PER_STEP) : 0;
      const before = this.counts.get(entity) ?? 0;
      this.counts.set(entity, count);
      return count > before;
    });
  }
}

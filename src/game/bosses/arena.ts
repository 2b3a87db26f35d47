import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import type { Placement } from '../../level/layout.ts';
import { isBlock } from '../../physics/terrain.ts';
import type { Surroundings } from '../blueprint.ts';
import { Heroes } from '../hero/hero.ts';
import { tuning } from '../versioned.ts';

/** Tiles. With its rim and its floor, an arena fits one screen. */
const WIDTH = 21;
const HEIGHT = 10;

export const ArenaTuning = tuning('arena', {
  /** Tiles. A hero on the rim, or this far above, is still in the fight. */
  rim: 1.5,
  headroom: 5,
});

export interface Arena {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly floor: number;
}

/** Where a boss fights: a screen of the level, with the boss's own cell in the middle. */
export const Arena = trait<Arena>('Arena');

const Arenas = query({ arena: Arena });

export function arenaAround({ x, y }: Placement, { terrain }: Surroundings): Arena {
  let floor = y + 1;
  while (floor < y + HEIGHT && !isBlock(terrain.cellAt(x, floor))) floor++;
  let top = y;
  while (top > floor - HEIGHT && !isBlock(terrain.cellAt(x, top - 1))) top--;
  return { left: x + 0.5 - WIDTH / 2, right: x + 0.5 + WIDTH / 2, top, floor };
}

export const centreOf = ({ left, right }: Arena): number => (left + right) / 2;

export function holdsHero(world: World, { left, right, top, floor }: Arena): boolean {
  const { rim, headroom } = world.resource(ArenaTuning);
  return world
    .queryAll(Heroes)
    .some(
      ({ box: { x, y } }) =>
        x > left - rim && x < right + rim && y > top - headroom && y < floor + rim,
    );
}

/** The arena that a hero is in, for as long as its boss is. */
export const contestedArena = (world: World): Arena | undefined =>
  world.queryAll(Arenas).find(({ arena }) => holdsHero(world, arena))?.arena;

import type { World } from '../ecs/world.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { heroOf } from '../game/hero/hero.ts';
import { middleOf } from '../physics/box.ts';
import { isBlock } from '../physics/terrain.ts';
import { flagsIn } from './plan/subgoal.ts';

/** Whether even a hero who could fly through gates would find whole blocks between it and every flag. */
export function isSealedOff(world: World): boolean {
  const { terrain } = world.resource(CurrentLevel);
  const { width, height } = terrain;
  const { box } = heroOf(world);
  // One row above the level and one below stand for all the open space there.
  const indexOf = (x: number, y: number): number => (y + 1) * width + x;
  const reached = new Uint8Array(width * (height + 2));
  const waiting: [number, number][] = [];
  const reach = (x: number, y: number): void => {
    if (y < -1 || y > height || isBlock(terrain.cellAt(x, y)) || reached[indexOf(x, y)]) return;
    reached[indexOf(x, y)] = 1;
    waiting.push([x, y]);
  };

  reach(Math.floor(box.x), Math.max(Math.floor(middleOf(box)), -1));
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [x, y] = next;
    reach(x - 1, y);
    reach(x + 1, y);
    reach(x, y - 1);
    reach(x, y + 1);
  }
  return flagsIn(world).every(({ x, y }) => !reached[indexOf(x, y)]);
}

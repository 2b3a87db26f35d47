import { ORIGIN, type Aabb } from '../geometry.ts';
import { blueprintNamed, GROUND } from '../guess/meaning.ts';
import { snap, type CellGrid } from './cell-grid.ts';

/** Fills the space between the rooms of a world with ground. A pit that leaves a room stays a pit. */
export function fillBetweenRooms(rooms: readonly Aabb[], grid: CellGrid): void {
  const blueprint = blueprintNamed(GROUND);
  if (!blueprint) return;
  const ground = { symbol: blueprint.symbol, blueprint };
  const areas = rooms.map((room) => snap(grid.rectInCells(room, ORIGIN)));
  for (let x = 0; x < grid.width; x++) {
    const crossed = areas.filter(({ left, right }) => left <= x && x < right);
    for (let y = 0; y < grid.height; y++) {
      if (crossed.some(({ top, bottom }) => top <= y && y < bottom)) continue;
      const above = { x, y: y - 1 };
      const isPit = grid.isFree(above) && !grid.at(above);
      if (!isPit) grid.put({ x, y }, ground);
    }
  }
}

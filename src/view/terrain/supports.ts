import { darken, mix, WHITE } from '../mesh/colour.ts';
import type { MeshBuilder } from '../mesh/mesh-builder.ts';
import type { TerrainGrid } from './terrain-grid.ts';

/** In cells. */
const LONGEST = { platform: 20, rope: 9, post: 14 };
const ROPE = 0xb89c78;

/** Tiles from a platform to the nearest solid or platform above (-1) or below (1) it. */
function reach(
  grid: TerrainGrid,
  x: number,
  y: number,
  way: number,
  limit: number,
): number | undefined {
  for (let cells = 1; cells <= limit; cells++) {
    const row = y + cells * way;
    if (grid.kind(x, row) === 'platform') return cells;
    if (grid.solidAt(x + 0.5, row + 0.5)) return cells + 0.5;
  }
  return undefined;
}

/**
 * If a floating platform starts in this cell, paints what holds it up: brackets on a wall, posts on
 * the floor, ropes from the roof or, far from all of those, a cloud.
 */
export function paintSupports(mesh: MeshBuilder, grid: TerrainGrid, x: number, y: number): void {
  if (grid.kind(x, y) !== 'platform' || grid.kind(x - 1, y) === 'platform') return;
  let last = x;
  while (last - x < LONGEST.platform && grid.kind(last + 1, y) === 'platform') last++;
  if (grid.solidShape(x - 1, y) || grid.solidShape(last + 1, y)) return;

  const wood = mix(darken(grid.theme.wood, 0.3), grid.theme.distance[2], 0.25);
  const ends = [...new Set([x, last])];
  const lengths = (way: number, limit: number): number[] | undefined => {
    const found = ends.flatMap((end) => reach(grid, end, y, way, limit) ?? []);
    return found.length === ends.length ? found : undefined;
  };
  const [ropes, posts] = [lengths(-1, LONGEST.rope), lengths(1, LONGEST.post)];
  const hangs = ropes && ends.every((end, i) => grid.kind(end, y - (ropes[i] ?? 0)) !== 'platform');

  if (ends.every((end) => grid.wall(end, y))) {
    for (const end of ends)
      mesh.at(end + 0.5, y).shape('-0.14,0.2 0.14,0.2 0.07,0.75 -0.07,0.75', wood);
  } else if (hangs) {
    ends.forEach((end, i) =>
      mesh.segment(end + 0.5, y + 0.1, end + 0.5, y + 0.5 - (ropes[i] ?? 0), 0.06, ROPE),
    );
  } else if (posts) {
    ends.forEach((end, i) =>
      mesh.rect(end + 0.41, y + 0.2, end + 0.59, y + 0.2 + (posts[i] ?? 0), wood),
    );
    const brace = darken(wood, 0.12);
    const drop = Math.min(1.4, ...posts);
    if (last === x || last - x > 5) return;
    mesh.segment(x + 0.5, y + 0.3, last + 0.5, y + drop, 0.09, brace);
    mesh.segment(last + 0.5, y + 0.3, x + 0.5, y + drop, 0.09, brace);
  } else {
    const cloud = grid.theme.indoors ? grid.theme.distance[0] : WHITE;
    for (let at = x + 0.2; at < last + 1; at += 0.6) {
      const radius = at < x + 0.5 || at > last + 0.4 ? 0.3 : 0.44;
      mesh.disc(at, y + 0.2 + radius * 0.7, radius, mix(cloud, grid.theme.distance[1], 0.35));
      mesh.disc(at - 0.03, y + 0.14 + radius * 0.7, radius * 0.85, cloud);
    }
  }
}

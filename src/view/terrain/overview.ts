import type { Entry } from '../../level/legend.ts';
import type { Rect } from '../geometry.ts';
import type { Painting } from '../mesh/chunks.ts';
import { LAVA_ORANGE, lighten, type Colour } from '../mesh/colour.ts';
import type { MeshBuilder } from '../mesh/mesh-builder.ts';
import { DANGER } from './fittings.ts';
import { tinted, type TerrainGrid } from './terrain-grid.ts';

function colourOf(grid: TerrainGrid, entry: Entry, x: number, y: number): Colour {
  const { theme } = grid;
  if (grid.solidShape(x, y)) return grid.material(x, y)[grid.solidShape(x, y - 1) ? 'fill' : 'cap'];
  if (entry.kind === 'spikes') return DANGER;
  if (entry.kind === 'lava') return LAVA_ORANGE;
  if (entry.blueprint.tile?.flows === 'gas') return lighten(theme.water, 0.8);
  return tinted(entry.kind === 'water' ? theme.water : theme.wood, entry);
}

/** Terrain from so far away that a cell is a few pixels: one box for each run of a colour. */
export function* paintOverview(mesh: MeshBuilder, grid: TerrainGrid, area: Rect): Painting {
  for (let y = area.top; y < area.bottom; y++) {
    let start = area.left;
    let running: Colour | undefined;
    for (let x = area.left; x <= area.right; x++) {
      const entry = x < area.right ? grid.tile(x, y) : undefined;
      const colour = entry && colourOf(grid, entry, x, y);
      if (colour === running) continue;
      if (running !== undefined) mesh.box(start, y, x, y + 1, running);
      start = x;
      running = colour;
    }
    yield;
  }
}

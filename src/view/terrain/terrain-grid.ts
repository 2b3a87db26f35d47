import type { Layout } from '../../level/layout.ts';
import type { Entry } from '../../level/legend.ts';
import { EMPTY, type Level } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import type { Rect } from '../geometry.ts';
import { CellRng } from '../mesh/noise.ts';
import { dye, type Colour } from '../mesh/colour.ts';
import { ICE } from '../themes/motifs/inlays.ts';
import type { Material, Theme } from '../themes/theme.ts';
import { THEME_LOOKS } from '../themes/themes.ts';
import { Polygons } from './polygons.ts';

export type SolidShape = 'block' | 'rise' | 'fall';

const isBlock = (entry: Entry | undefined): boolean => entry?.blueprint.tile?.shape === 'block';

/** The colour as the entry's `tint` field leaves it. */
export function tinted(colour: Colour, entry: Entry | undefined): Colour {
  const tint = entry?.fields.tint;
  if (typeof tint !== 'string' || tint === 'none') return colour;
  return dye(colour, parseInt(tint.slice(1), 16));
}

/** A level as the painters of terrain see it. */
export class TerrainGrid {
  readonly level: Level;
  readonly layout: Layout;
  readonly theme: Theme;
  readonly polygons: Polygons;
  readonly seed: number;
  /** Nothing lies beyond the level's edges. Otherwise its ground and water go on for ever. */
  readonly exact: boolean;
  private readonly roofed: boolean;
  private readonly materials = new Map<Entry, Material>();

  constructor(level: Level, layout: Layout, seed: number, exact: boolean) {
    this.level = level;
    this.layout = layout;
    this.theme = THEME_LOOKS[level.theme];
    this.polygons = new Polygons(level.shapes);
    this.seed = seed;
    this.exact = exact;
    this.roofed = level.rows[0]?.every((_, x) => isBlock(layout.tileAt(x, 0))) ?? false;
  }

  tile(x: number, y: number): Entry | undefined {
    const { layout } = this;
    const inside = x >= 0 && x < layout.width && y >= 0 && y < layout.height;
    if (inside || this.exact || (y < 0 && !this.roofed)) return layout.tileAt(x, y);
    const nearest = layout.tileAt(clamp(x, 0, layout.width - 1), clamp(y, 0, layout.height - 1));
    return isBlock(nearest) || nearest?.kind === 'water' ? nearest : undefined;
  }

  kind(x: number, y: number): string | undefined {
    return this.tile(x, y)?.kind;
  }

  /** The water in a cell, which a ladder, a platform or spikes may share. */
  water(x: number, y: number): Entry | undefined {
    const entry = this.layout.flowAt(x, y) ?? this.tile(x, y);
    return entry?.kind === 'water' && !this.solidShape(x, y) ? entry : undefined;
  }

  solidShape(x: number, y: number): SolidShape | undefined {
    const shape = this.tile(x, y)?.blueprint.tile?.shape;
    return shape === 'open' || shape === 'ledge' ? undefined : shape;
  }

  /** Whether a point is in a block, a slope or a polygon. */
  solidAt(x: number, y: number): boolean {
    const column = Math.floor(x);
    const row = Math.floor(y);
    const shape = this.solidShape(column, row);
    if (shape === 'block') return true;
    if (shape && y - row > (shape === 'rise' ? 1 - (x - column) : x - column)) return true;
    return this.polygons.contains(x, y);
  }

  /** Whether a cell holds no terrain and no thing. */
  isVacant(x: number, y: number): boolean {
    const symbol = this.level.rows[y]?.[x] ?? EMPTY;
    return symbol === EMPTY && !this.tile(x, y) && !this.polygons.contains(x + 0.5, y + 0.5);
  }

  /** What the solid in a cell is made of. Polygons are plain ground. */
  material(x: number, y: number): Material {
    const entry = this.solidShape(x, y) && this.tile(x, y);
    if (!entry) return this.theme.ground;
    const material = this.materials.get(entry) ?? this.mixMaterial(entry);
    this.materials.set(entry, material);
    return material;
  }

  /** `salt` tells apart the rolls of different painters in one cell. */
  rng(x: number, y: number, salt: number): CellRng {
    return new CellRng(this.seed + salt, x, y);
  }

  /** Gives a test for areas of whole cells that do not look as they did in an earlier grid. */
  changesSince(before: TerrainGrid): (area: Rect) => boolean {
    const essentials = ({ level, layout, seed, exact, roofed }: TerrainGrid): string => {
      const { theme, definitions, shapes } = level;
      const { width, height } = layout;
      return JSON.stringify([theme, definitions, shapes, width, height, seed, exact, roofed]);
    };
    if (essentials(this) !== essentials(before)) return () => true;

    const { width, height } = this.layout;
    return ({ left, top, right, bottom }) => {
      for (let y = clamp(top, 0, height - 1); y < clamp(bottom, 1, height); y++) {
        const [row, oldRow] = [this.level.rows[y], before.level.rows[y]];
        for (let x = clamp(left, 0, width - 1); x < clamp(right, 1, width); x++) {
          if (row?.[x] !== oldRow?.[x]) return true;
          // Water and wind flow in behind things from any distance.
          if (this.layout.flowAt(x, y)?.kind !== before.layout.flowAt(x, y)?.kind) return true;
        }
      }
      return false;
    };
  }

  private mixMaterial(entry: Entry): Material {
    const plain = entry.kind === 'ice' ? ICE : this.theme.ground;
    if (entry.fields.tint === 'none') return plain;
    const dyed = (['fill', 'core', 'cap', 'hem'] as const).map((part) => [
      part,
      tinted(plain[part], entry),
    ]);
    return { ...plain, ...Object.fromEntries(dyed) };
  }
}

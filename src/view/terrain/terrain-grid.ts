import { regionsOf, type Region } from '../../level/dressing/region.ts';
import type { MaterialName } from '../../level/dressing/styles.ts';
import type { Layout } from '../../level/layout.ts';
import type { Entry } from '../../level/legend.ts';
import { EMPTY, type Level } from '../../level/level.ts';
import { isInSlope, SLOPE_NORMALS, type SolidShape } from '../../level/tile-shapes.ts';
import { clamp } from '../../physics/math.ts';
import { forEachCell, type Rect } from '../geometry.ts';
import { dye, type Colour } from '../mesh/colour.ts';
import { CellRng } from '../mesh/noise.ts';
import { materialIn } from '../themes/materials.ts';
import { ICE, METAL } from '../themes/motifs/inlays.ts';
import type { Material, Theme } from '../themes/theme.ts';
import { Enclosures } from './enclosures.ts';
import { LayerMap } from './layer-map.ts';
import { Polygons } from './polygons.ts';

const isBlock = (entry: Entry | undefined): boolean => entry?.blueprint.tile?.shape === 'block';

/** The colour as the entry's `tint` field leaves it. */
export function tinted(colour: Colour, entry: Entry | undefined): Colour {
  const tint = entry?.fields.tint;
  if (typeof tint !== 'string' || tint === 'none') return colour;
  return dye(colour, parseInt(tint.slice(1), 16));
}

interface GridOptions {
  readonly theme: Theme;
  readonly seed: number;
  readonly exact: boolean;
  /** The foreground counts as blocks, as it seems to be to the player. */
  readonly covered?: boolean;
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
  readonly moods: LayerMap<'mood'>;
  readonly props: readonly Region<'prop'>[];
  private readonly roofed: boolean;
  private readonly front: LayerMap<'front'> | undefined;
  private readonly built: LayerMap<'material'>;
  private readonly walls: LayerMap<'wall'>;
  private readonly enclosures: Enclosures;
  /** By name and then by tint, so that cells of the same stuff share one object. */
  private readonly materials = new Map<string, Map<unknown, Material>>();

  constructor(level: Level, layout: Layout, { theme, seed, exact, covered }: GridOptions) {
    this.level = level;
    this.layout = layout;
    this.theme = theme;
    this.polygons = new Polygons(level.shapes);
    this.seed = seed;
    this.exact = exact;
    this.roofed = level.rows[0]?.every((_, x) => isBlock(layout.tileAt(x, 0))) ?? false;

    const { dressing } = level;
    this.props = regionsOf(dressing, 'prop');
    this.moods = new LayerMap(dressing, 'mood', layout);
    this.built = new LayerMap(dressing, 'material', layout);
    this.walls = new LayerMap(dressing, 'wall', layout);
    this.front = covered ? new LayerMap(dressing, 'front', layout) : undefined;
    const isSolid = (x: number, y: number): boolean =>
      this.solidShape(x, y) === 'block' || this.polygons.contains(x + 0.5, y + 0.5);
    this.enclosures = new Enclosures(layout, theme.wallHeight, isSolid);
  }

  tile(x: number, y: number): Entry | undefined {
    const { layout } = this;
    const inside = x >= 0 && x < layout.width && y >= 0 && y < layout.height;
    if (inside || this.exact || (y < 0 && !this.roofed)) return layout.tileAt(x, y);
    const nearest = layout.tileAt(clamp(x, 0, layout.width - 1), clamp(y, 0, layout.height - 1));
    return isBlock(nearest) || nearest?.blueprint.tile?.flows === 'liquid' ? nearest : undefined;
  }

  kind(x: number, y: number): string | undefined {
    return this.tile(x, y)?.kind;
  }

  /** The water in a cell, which a ladder, a platform or spikes may share. */
  water(x: number, y: number): Entry | undefined {
    const entry = this.layout.flowAt(x, y) ?? this.tile(x, y);
    return entry?.kind === 'water' && !this.solidShape(x, y) ? entry : undefined;
  }

  /** Whether a cell holds lava, which a slope, a platform or a thing may share. */
  isLava(x: number, y: number): boolean {
    return (this.layout.flowAt(x, y) ?? this.tile(x, y))?.kind === 'lava';
  }

  solidShape(x: number, y: number): SolidShape | undefined {
    if (this.front?.at(x, y)) return 'block';
    const shape = this.tile(x, y)?.blueprint.tile?.shape;
    return shape === 'open' || shape === 'ledge' ? undefined : shape;
  }

  /** Whether a point is in a block, a slope or a polygon. */
  solidAt(x: number, y: number): boolean {
    const column = Math.floor(x);
    const row = Math.floor(y);
    const shape = this.solidShape(column, row);
    if (shape === 'block') return true;
    if (shape && isInSlope(shape, x - column, y - row)) return true;
    return this.polygons.contains(x, y);
  }

  /** Whether a cell holds no terrain and no thing. */
  isVacant(x: number, y: number): boolean {
    const symbol = this.level.rows[y]?.[x] ?? EMPTY;
    return symbol === EMPTY && !this.tile(x, y) && !this.polygons.contains(x + 0.5, y + 0.5);
  }

  /** What the solid in a cell is made of. Dressing never hides ice or metal. */
  material(x: number, y: number): Material {
    const entry = this.solidShape(x, y) && this.tile(x, y);
    if (entry?.kind === 'ice' || entry?.kind === 'metal') return this.mixed(entry.kind, entry);
    return this.mixed(this.front?.at(x, y) ?? this.built.at(x, y) ?? 'ground', entry);
  }

  /** The back wall in a cell. An enclosed space has one of the material there. */
  wall(x: number, y: number): Material | undefined {
    const shape = this.solidShape(x, y);
    if (shape === 'block') return undefined;
    // Behind a slope, it goes on from the cell that the slope faces.
    const faced = shape && y + SLOPE_NORMALS[shape].y;
    if (faced !== undefined && !this.solidShape(x, faced)) return this.wall(x, faced);
    const name =
      this.walls.at(x, y) ??
      (this.enclosures.has(x, y) ? (this.built.at(x, y) ?? 'ground') : 'none');
    return name === 'none' ? undefined : this.mixed(name, undefined);
  }

  /** `salt` tells apart the rolls of different painters in one cell. */
  rng(x: number, y: number, salt: number): CellRng {
    return new CellRng(this.seed + salt, x, y);
  }

  /** Gives a test for areas of whole cells that do not look as they did in an earlier grid. */
  changesSince(before: TerrainGrid): (area: Rect) => boolean {
    const essentials = ({ level, layout, seed, exact, roofed }: TerrainGrid): string => {
      const { definitions, shapes, dressing } = level;
      const { width, height } = layout;
      return JSON.stringify([definitions, shapes, dressing, width, height, seed, exact, roofed]);
    };
    if (this.theme !== before.theme || essentials(this) !== essentials(before)) return () => true;

    const { width, height } = this.layout;
    return ({ left, top, right, bottom }) => {
      for (let y = clamp(top, 0, height - 1); y < clamp(bottom, 1, height); y++) {
        const [row, oldRow] = [this.level.rows[y], before.level.rows[y]];
        for (let x = clamp(left, 0, width - 1); x < clamp(right, 1, width); x++) {
          if (row?.[x] !== oldRow?.[x]) return true;
          // Water and wind flow in behind things from any distance, and a far gap may open a room.
          if (this.layout.flowAt(x, y)?.kind !== before.layout.flowAt(x, y)?.kind) return true;
          if (this.enclosures.has(x, y) !== before.enclosures.has(x, y)) return true;
        }
      }
      return false;
    };
  }

  /** The bounds of the cells of an area through which the backdrop shows, if there are any. */
  openingIn(area: Rect): Rect | undefined {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    forEachCell(area, (x, y) => {
      if (x >= left && x < right && y >= top && y < bottom) return;
      if (this.solidShape(x, y) === 'block' || this.wall(x, y)) return;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    });
    return left < right ? { left, top, right, bottom } : undefined;
  }

  private mixed(name: MaterialName | 'ice' | 'metal', entry: Entry | undefined): Material {
    const tint = entry?.fields.tint ?? 'none';
    const known = this.materials.get(name)?.get(tint);
    if (known) return known;
    const plain = name === 'ice' ? ICE : name === 'metal' ? METAL : materialIn(this.theme, name);
    const dyed = (['fill', 'core', 'cap', 'hem'] as const).map((part) => [
      part,
      tinted(plain[part], entry),
    ]);
    const material = { ...plain, ...Object.fromEntries(dyed) };
    this.materials.set(name, (this.materials.get(name) ?? new Map()).set(tint, material));
    return material;
  }
}

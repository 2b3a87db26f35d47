import type { ThemeName } from '../level/level.ts';

/** Stands in a mapping for "leave it out". */
export const NOTHING = 'none';

export interface ImportOptions {
  /** Our cells to one of their tiles. Without it, the size of their hero decides. */
  readonly scale?: number;
  /** From their class, name, IntGrid value, layer, `field=value` or `tileset#id` to one of our kinds, or to `NOTHING`. */
  readonly mapping?: Readonly<Record<string, string>>;
  /** Only these layers give terrain. `*` stands for any text. */
  readonly layers?: readonly string[];
  /** Only objects with these names give terrain. `*` stands for any text. */
  readonly objects?: readonly string[];
  readonly theme?: ThemeName;
  /** Draws the level with the map's own pictures, as far as they came with it. */
  readonly art?: boolean;
}

import type { Dressing } from './dressing/region.ts';

export const THEMES = ['meadow', 'cavern', 'frost', 'sky', 'mill', 'keep'] as const;
export type ThemeName = (typeof THEMES)[number];

/** Each theme has a tune of its own name, and a second. */
export const TUNES = [
  'title',
  ...THEMES,
  ...(['meadow-2', 'cavern-2', 'frost-2', 'sky-2', 'mill-2', 'keep-2'] as const),
  'boss',
  'none',
] as const;
export type TuneName = (typeof TUNES)[number];

export type PlayerCount = 1 | 2;

export const EMPTY = '⬜';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type FieldValue = number | string | boolean;
export type FieldValues = Readonly<Record<string, FieldValue>>;

/** A new symbol for an existing kind, with some fields overridden. */
export interface Definition {
  readonly symbol: string;
  readonly kind: string;
  readonly overrides: FieldValues;
}

/** The layers of tiles that a level is drawn with. */
export interface ArtLink {
  readonly file: string;
  /** The cell that their top left corner is in. It moves when the level is resized. */
  readonly x: number;
  readonly y: number;
  /** The level is drawn in its theme, but can go back. */
  readonly isHidden: boolean;
}

/** The frames that one kind is drawn with, counted from 0 in reading order. */
export interface SpriteSheet {
  readonly kind: string;
  readonly file: string;
  /** In pixels. Without it, frames are squares in a row. */
  readonly frame?: { readonly width: number; readonly height: number };
  /** The first and last frame of each state that has its own. */
  readonly states: Readonly<Record<string, readonly [first: number, last: number]>>;
  readonly size: number;
  readonly fps: number;
  readonly facing: string;
}

/** A `.bw` file as plain data. Cell (0, 0) is the top left. */
export interface Level {
  readonly name: string;
  readonly author: string;
  readonly theme: ThemeName;
  /** Without one, the theme's tune plays. */
  readonly music: TuneName | undefined;
  /** Seconds. */
  readonly par: number | undefined;
  /** How many heroes it needs. */
  readonly players: PlayerCount;
  /** One per sign, in reading order. */
  readonly signs: readonly string[];
  readonly definitions: readonly Definition[];
  /** Solid polygons, in tiles. */
  readonly shapes: readonly (readonly Point[])[];
  /** Walls, materials, props, mood and camera. */
  readonly dressing: Dressing;
  /** The maker's own pictures. */
  readonly art?: ArtLink;
  readonly sprites?: readonly SpriteSheet[];
  readonly comments: readonly string[];
  /** All equally long. Each cell is `EMPTY`, a blueprint's symbol or a definition's. */
  readonly rows: readonly (readonly string[])[];
  /** Cells whose things begin at the start. Only the editor's test play sets it: no file has it. */
  readonly carried?: readonly Point[];
}

export const BLANK_LEVEL: Level = {
  name: '',
  author: '',
  theme: 'meadow',
  music: undefined,
  par: undefined,
  players: 1,
  signs: [],
  definitions: [],
  shapes: [],
  dressing: [],
  comments: [],
  rows: [],
};

export const widthOf = (level: Level): number => level.rows[0]?.length ?? 0;
export const heightOf = (level: Level): number => level.rows.length;

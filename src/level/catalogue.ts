import type { Fields } from './fields.ts';
import type { SolidShape } from './tile-shapes.ts';

export type Group = 'terrain' | 'goal' | 'pickup' | 'machine' | 'body' | 'enemy' | 'boss';

/** What a cell of terrain is to anything that moves. */
export interface Tile {
  readonly shape: 'open' | 'ledge' | SolidShape;
  readonly slippery?: boolean;
  /** Nothing grips it or sticks in it. */
  readonly hard?: boolean;
  /** Fills the cells of things placed in it, as water does round a coin. */
  readonly flows?: 'liquid' | 'gas';
  /** A stack of these has a ledge on top. */
  readonly climbable?: boolean;
}

/** One entry of the legend: all that the reader, the editor and the importers know of a blueprint. */
export interface Kind {
  readonly kind: string;
  readonly symbol: string;
  readonly group: Group;
  readonly help: string;
  readonly fields: Fields;
  /** Terrain has a tile. Everything else is a thing, and becomes an entity. */
  readonly tile?: Tile;
  /** Equal neighbours in this direction become one thing. */
  readonly joins?: 'row' | 'column';
  /** A level needs exactly one `start`, should have a `goal`, and gives each `sign` a text. */
  readonly role?: 'start' | 'goal' | 'sign';
  /** The field that names a kind inside it, which counts as being in the level too. */
  readonly holds?: string;
  /** It does nothing in a level with none of these kinds, or none that match it in the `sharing` field. */
  readonly workedBy?: { readonly kinds: readonly string[]; readonly sharing?: string };
  /** Channels that it turns on by itself, as a switch would. */
  readonly channels?: readonly string[];
  /** It comes in twos, which agree in this field. */
  readonly pairedBy?: string;
}

export type Catalogue<K extends Kind = Kind> = readonly K[];

import type { Colour } from '../mesh/colour.ts';
import type { MeshBuilder, Vec2 } from '../mesh/mesh-builder.ts';
import type { CellRng } from '../mesh/noise.ts';

/** Draws one thing about the mesh's origin, a little differently for each roll of the rng. */
export type Motif = (mesh: MeshBuilder, rng: CellRng) => void;

interface InlayCell {
  readonly x: number;
  readonly y: number;
  readonly seed: number;
  readonly rng: CellRng;
  /** Of the ground here. */
  readonly colour: Colour;
  /** Whether the neighbour that way is whole and of the same stuff. */
  joins(across: number, down: number): boolean;
}

/** Draws what is embedded in one cell, with the mesh's origin at its top left. */
export type Inlay = (mesh: MeshBuilder, cell: InlayCell) => void;

export interface Material {
  /** At the surface, and deep inside. */
  readonly fill: Colour;
  readonly core: Colour;
  /** What lies on top: grass, moss or snow. */
  readonly cap: Colour;
  /** The cap's shaded lower edge. */
  readonly hem: Colour;
  /** In the hem, per tile. */
  readonly scallops: number;
  readonly inlay: Inlay;
  /** Built things have sharp corners, and soft ones a puffy outline. Bare ones are built, and have no cap. Nothing grows on any of them. */
  readonly edge?: 'built' | 'soft' | 'bare';
}

export interface Scatter {
  readonly motif: Motif;
  readonly on: 'floor' | 'ceiling';
  /** Per cell. */
  readonly odds: number;
  /** The free cells that it needs: to each side, and away from the ground. */
  readonly room: Vec2;
  /** It flies or falls, and is left out with the weather. */
  readonly ambient?: boolean;
}

/** A piece of a backdrop band. A unit is about a tile; y is 0 at the foot of a 16:9 window. */
export interface Strip {
  readonly left: number;
  readonly right: number;
  readonly seed: number;
  readonly rng: CellRng;
  /** Drawn in this order. `opaque` takes only patches, and is much the cheapest. */
  readonly behind: MeshBuilder;
  readonly opaque: MeshBuilder;
  readonly front: MeshBuilder;
}

/** One depth of the backdrop. */
export interface Band {
  /** How fast it passes, where the level is 1. */
  readonly parallax: number;
  /** Units a second that it drifts by itself. */
  readonly wind?: number;
  /** It hides everything below this y, so the bands behind it stop there. */
  readonly solidBelow?: number;
  /** Left out at the lowest quality. */
  readonly detail?: boolean;
  /** It shows only as far as the mood has sun, has stars, or is the theme's own. */
  readonly only?: 'sun' | 'stars' | 'plain';
  paint(strip: Strip): void;
}

export interface Palette {
  /** From the top of the window to the horizon. */
  readonly sky: readonly [Colour, Colour, Colour];
  /** Of a level's own backdrop, from far to near. */
  readonly distance: readonly [Colour, Colour, Colour];
  readonly ground: Material;
  /** Platforms and ladders. */
  readonly wood: Colour;
  readonly water: Colour;
  /** An enclosed space up to this many cells high gets a back wall. */
  readonly wallHeight: number;
  /** It has no sun, moon or stars. */
  readonly indoors?: boolean;
  /** The ground's cap lies on every material. */
  readonly snowy?: boolean;
}

/** Odds are per cell of open air. */
export type Weather = readonly { readonly motif: Motif; readonly odds: number }[];

export interface Theme extends Palette {
  /** Far to near. */
  readonly bands: readonly Band[];
  /** Back to front. */
  readonly scenery: readonly Scatter[];
  readonly weather: Weather;
}

import type { PropName, PropSet } from '../../../level/dressing/styles.ts';
import type { MeshBuilder, Vec2 } from '../../mesh/mesh-builder.ts';
import type { CellRng } from '../../mesh/noise.ts';
import type { Motif } from '../theme.ts';

/** A thing to place behind the play. It is drawn in tiles, about the middle of its foot. */
export interface Prop {
  /** In a taller or shorter place it is scaled to fit. Without a height, it fills its place. */
  readonly height?: number;
  /** Its origin is the middle of its top. */
  readonly hangs?: boolean;
  /** The y of a lamp, and how far its light reaches. */
  readonly light?: readonly [y: number, radius: number];
  /** `size` is that of its place. */
  paint(mesh: MeshBuilder, rng: CellRng, size: Vec2): void;
  /** A part that stays `still` until the hero is near, and then makes one trip of `seconds`. */
  readonly startled?: { readonly still: Motif; readonly moving: Motif; readonly seconds: number };
}

export type Props<Set extends PropSet> = Readonly<Record<PropName<Set>, Prop>>;

/** The share of a trip that a shape takes to fade in. */
const FADE_IN = 1 / 6;

/** For a startled part: it is in full view at the origin when its clock starts, and then leaves. */
export const leaving = (mesh: MeshBuilder, travel: Vec2, seconds: number): MeshBuilder =>
  mesh
    .at(-travel[0] * FADE_IN, -travel[1] * FADE_IN)
    .with({ travel, phase: FADE_IN, tripsPerSecond: (1 - FADE_IN) / seconds });

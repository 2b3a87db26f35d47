// What many props are made of.
import { CORAL, darken, GOLD, lighten, TEAL, type Colour } from '../../mesh/colour.ts';
import type { MeshBuilder } from '../../mesh/mesh-builder.ts';

export const WOOD: Colour = 0xb07c54;
export const DARK_WOOD: Colour = 0x7c5444;
export const IRON: Colour = 0x54507a;
export const STONE: Colour = 0xaaa6c0;
export const BRASS: Colour = 0xd8a44c;
export const LAMPLIGHT: Colour = 0xffd878;
export const CLOTHS = [CORAL, GOLD, TEAL, 0xa08cf0] as const;

/** Calls back with numbers from `from` up to `to`, this far apart. */
export function every(
  step: number,
  from: number,
  to: number,
  visit: (at: number, index: number) => void,
): void {
  for (let i = 0; from + i * step <= to + 1e-6; i++) visit(from + i * step, i);
}

/** Draws the same thing this many times round the origin, all turning together. */
export function radial(
  mesh: MeshBuilder,
  count: number,
  turnsPerSecond: number,
  draw: (arm: MeshBuilder, index: number) => void,
): void {
  for (let i = 0; i < count; i++) draw(mesh.turned(i / count, turnsPerSecond), i);
}

/** Draws the right half, and its mirror image. */
export function mirrored(mesh: MeshBuilder, draw: (half: MeshBuilder) => void): void {
  for (const side of [-1, 1]) draw(mesh.at(0, 0, side));
}

/** An upright block, lit from the left. */
export function block(
  mesh: MeshBuilder,
  half: number,
  top: number,
  bottom: number,
  colour: Colour,
): void {
  mesh.rect(-half, top, half, bottom, colour);
  mesh.rect(half * 0.55, top, half, bottom, darken(colour, 0.16));
}

/** A round-headed opening, with the middle of its sill at the origin. */
export function opening(mesh: MeshBuilder, half: number, height: number, colour: Colour): void {
  mesh.disc(0, half - height, half, colour);
  mesh.segment(0, 0, 0, half - height, half * 2, colour);
}

export function litWindow(mesh: MeshBuilder, frame: Colour): void {
  opening(mesh.at(0, 0.08), 0.42, 1.16, frame);
  opening(mesh.with({ emissive: 1 }), 0.33, 1, LAMPLIGHT);
  mesh.rect(-0.03, -1, 0.03, 0, frame);
  mesh.rect(-0.33, -0.52, 0.33, -0.46, frame);
}

export function flame(mesh: MeshBuilder): void {
  mesh.faded(0.35).glow(0, -0.3, 1.1, 1.1, LAMPLIGHT);
  const fire = mesh.with({ emissive: 1, bend: 0.12, swingsPerSecond: 2.3 });
  fire.disc(0, -0.17, 0.2, 0xff9440);
  fire.shape('-0.19,-0.22 0.02,-0.72 0.19,-0.22', 0xff9440);
  fire.oval(0, -0.2, 0.11, 0.19, 0xffec9c);
}

export function smoke(mesh: MeshBuilder, colour: Colour): void {
  every(0.25, 0, 0.75, (phase) =>
    mesh
      .with({ travel: [0.6, -2], tripsPerSecond: 0.2, phase, opacity: 0.55 })
      .disc(0, 0, 0.2 + phase * 0.15, colour),
  );
}

/** A spoked wheel of radius 1. */
export function wheel(
  mesh: MeshBuilder,
  spokes: number,
  turnsPerSecond: number,
  colour: Colour,
): void {
  radial(mesh, spokes, turnsPerSecond, (arm) =>
    arm.rect(-0.05, -0.9, 0.05, 0, darken(colour, 0.12)),
  );
  mesh.arc(0, 0, 0.9, 0.2, colour);
  mesh.disc(0, 0, 0.2, colour);
  mesh.disc(0, 0, 0.08, lighten(colour, 0.35));
}

/** A toothed wheel of radius 1. */
export function gear(mesh: MeshBuilder, turnsPerSecond: number, colour: Colour): void {
  radial(mesh, 12, turnsPerSecond, (arm) =>
    arm.shape('-0.14,-0.8 -0.08,-1.02 0.08,-1.02 0.14,-0.8', colour),
  );
  wheel(mesh.at(0, 0, 0.85), 6, turnsPerSecond, colour);
}

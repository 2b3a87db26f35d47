// Silhouettes for the backdrops, in one colour of distance.
import { CORAL, CREAM, darken, lighten, mix, WHITE, type Colour } from '../../mesh/colour.ts';
import type { Motif } from '../theme.ts';

const WINDOW = 0xffe0a0;

/** Its crown is above the window, unless it is far. */
export const tallTree =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    const [lean, side] = [rng.around(0.3), rng.pick([-1, 1])];
    const bark = mix(colour, 0x7c6860, 0.22);
    mesh.line(
      [
        [0, 0.4],
        [0, -0.8],
        [lean, -7.5],
      ],
      0.75,
      bark,
      0.35,
    );
    mesh.segment(lean * 0.5, -4, side * 1.3, -6.6, 0.2, bark);
    for (const x of [-1.6, 1.6, 0])
      mesh.oval(lean + x, -7.4 + rng.around(0.5), 1.5, 1.05, x ? colour : lighten(colour, 0.08));
  };

export const house =
  (colour: Colour, snowy = false): Motif =>
  (mesh, rng) => {
    const isTower = rng.chance(0.18);
    const [half, eaves] = isTower
      ? [0.42, -rng.between(3, 3.8)]
      : [rng.between(0.65, 0.9), -rng.between(1.2, 2.3)];
    const roof = snowy ? lighten(colour, 0.6) : mix(colour, CORAL, 0.35);
    mesh.rect(-half, eaves, half, 0.6, mix(colour, CREAM, rng.between(0.05, 0.3)));
    if (!isTower) mesh.rect(half * 0.4, eaves - 0.9, half * 0.7, eaves, colour);
    mesh.shape(
      [
        [-half - 0.15, eaves + 0.05],
        [0, eaves - (isTower ? 1.5 : 0.9)],
        [half + 0.15, eaves + 0.05],
      ],
      roof,
    );
    for (let y = eaves + 0.3; y < -0.3; y += 0.65) {
      for (const x of isTower ? [0] : [-0.32, 0.32]) {
        const isLit = rng.chance(0.45);
        mesh
          .with({ emissive: isLit ? 0.8 : 0 })
          .rect(x - 0.1, y, x + 0.1, y + 0.3, isLit ? WINDOW : darken(colour, 0.12));
      }
    }
  };

/** One bay, a unit wide, of an aqueduct that has lost this share of its arches. */
export const arcade =
  (colour: Colour, fallen = 0): Motif =>
  (mesh, rng) => {
    const stone = mix(colour, 0xc8c0c8, 0.18);
    const isWhole = !rng.chance(fallen);
    const top = isWhole ? -2 : -rng.between(0.6, 1.5);
    mesh.rect(-0.11, top, 0.11, 0.1, stone);
    mesh.rect(-0.15, top, 0.15, top + 0.08, lighten(stone, 0.12));
    if (!isWhole) return;
    mesh.arc(0.5, -1.5, 0.5, 0.22, stone, -0.25, 0.25);
    mesh.rect(0.89, -2, 1.11, 0.1, stone);
    for (const x of [0, 1]) mesh.at(x, 0).shape('-0.35,-2 0.35,-2 0,-1.55', stone);
    mesh.rect(-0.15, -2.16, 1.15, -1.98, lighten(stone, 0.12));
  };

/** One bay, a unit wide, of a timber trestle. */
export const trestle =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    const storeys = rng.pick([1, 2, 2, 3, 4]);
    for (const x of [0, 1]) mesh.rect(x - 0.04, -storeys, x + 0.04, 0.1, colour);
    for (let y = 0; y > -storeys; y--) {
      mesh.segment(y % 2 ? 0 : 1, y, y % 2 ? 1 : 0, y - 1, 0.045, colour);
      mesh.rect(-0.1, y - 1.04, 1.1, y - 0.96, colour);
    }
    if (!rng.chance(0.4)) return;
    mesh.faded(0.3).glow(0.5, 0.15 - storeys, 0.3, 0.3, WINDOW);
    mesh.with({ emissive: 1 }).oval(0.5, 0.15 - storeys, 0.03, 0.045, WINDOW);
  };

export const lighthouse =
  (colour: Colour): Motif =>
  (mesh) => {
    mesh.shape('-0.4,-0.4 -0.24,-2.9 0.24,-2.9 0.4,-0.4', mix(colour, WHITE, 0.8));
    for (const y of [-1.3, -2.3])
      mesh.rect(-0.4 - y * 0.065, y, 0.4 + y * 0.065, y + 0.45, mix(colour, CORAL, 0.6));
    mesh.with({ emissive: 1 }).rect(-0.17, -3.25, 0.17, -2.9, WINDOW);
    mesh.shape('-0.3,-3.22 0,-3.6 0.3,-3.22', mix(colour, CORAL, 0.6));
    mesh.dome(0.2, 0, 1.6, 0.75, colour);
  };

export const sail =
  (colour: Colour): Motif =>
  (mesh) => {
    const boat = mesh.with({ bob: [0, 0.04] });
    boat.shape('0.04,-1.9 0.8,-0.55 0.04,-0.55', WHITE);
    boat.shape('-0.06,-1.6 -0.06,-0.55 -0.6,-0.55', mix(colour, WHITE, 0.7));
    boat.shape('-0.75,-0.48 0.9,-0.48 0.5,0 -0.45,0', mix(colour, CORAL, 0.5));
  };

export const glint: Motif = (mesh) =>
  mesh.with({ travel: [0.5, 0], tripsPerSecond: 0.2, opacity: 0.5 }).oval(0, 0, 0.45, 0.025, WHITE);

export const furrow =
  (colour: Colour): Motif =>
  (mesh) => {
    for (const row of [0, 1, 2]) mesh.oval(row * 0.2, row * 0.17, 0.7, 0.03, colour, -0.08);
  };

/** A flower as tall as a tree. Its origin is its head. */
export const bloom =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    const green = mix(colour, 0x68cc98, 0.55);
    const petal = mix(colour, rng.pick([WHITE, 0xff98c0, 0xffe080]), 0.6);
    mesh.line(
      [
        [0, 0],
        [rng.around(0.4), 3],
        [0, 16],
      ],
      0.14,
      green,
      0.3,
    );
    mesh.oval(0.6, 2.6, 0.75, 0.22, green, -0.6);
    for (let i = 0; i < 8; i++) mesh.turned(i / 8).oval(0, -0.7, 0.28, 0.5, petal);
    mesh.disc(0, 0, 0.38, mix(colour, 0xf8b860, 0.6));
  };

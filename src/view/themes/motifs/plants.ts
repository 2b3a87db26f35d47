import { darken, GOLD, lighten, type Colour, type Colours } from '../../mesh/colour.ts';
import { points, type MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { Motif } from '../theme.ts';

export type Puff = readonly [x: number, y: number, radius: number];

/** A clump of round puffs, lit from the top left. */
export function foliage(
  mesh: MeshBuilder,
  puffs: readonly Puff[],
  lit: Colour,
  shade: Colour,
): void {
  for (const [x, y, radius] of puffs) mesh.disc(x, y, radius, shade);
  for (const [x, y, radius] of puffs)
    mesh.disc(x - radius * 0.1, y - radius * 0.16, radius * 0.81, lit);
}

export const tuft =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    const grass = mesh.with({ bend: 0.12 });
    for (const lean of [-0.55, 0.5, 0]) {
      const length = rng.between(0.13, 0.2) + (lean === 0 ? 0.04 : 0);
      const tone = lean === 0 ? colour : darken(colour, 0.1);
      grass.oval(lean * 0.24, -length * 0.7, 0.05, length, tone, lean + rng.around(0.12));
    }
  };

export const flower =
  (stalk: Colour, petals: Colours): Motif =>
  (mesh, rng) => {
    const plant = mesh.with({ bend: 0.1 });
    const [x, y] = [rng.around(0.08), -rng.between(0.34, 0.55)];
    plant.line(
      [
        [0, 0],
        [x * 0.2, y * 0.5],
        [x, y],
      ],
      0.04,
      stalk,
    );
    plant.oval(0.08, -0.15, 0.09, 0.04, stalk, -0.6);
    const petal = rng.pick(petals);
    for (let i = 0; i < 5; i++) {
      const angle = i * 1.257 + x * 9;
      plant.disc(x + Math.cos(angle) * 0.075, y + Math.sin(angle) * 0.075, 0.055, petal);
    }
    plant.disc(x, y, 0.042, lighten(GOLD, 0.2));
  };

export const bush =
  (lit: Colour, shade: Colour, berry?: Colour): Motif =>
  (mesh, rng) => {
    const puffs: Puff[] = [
      [-0.52, -0.12, rng.between(0.3, 0.4)],
      [0.52, -0.1, rng.between(0.28, 0.4)],
      [rng.around(0.1), -0.3, rng.between(0.45, 0.56)],
    ];
    foliage(mesh, puffs, lit, shade);
    if (berry === undefined || rng.chance(0.45)) return;
    for (const [x, y] of points('-0.5,-0.26 -0.12,-0.55 0.14,-0.28 0.5,-0.22')) {
      mesh.disc(x + rng.around(0.06), y + rng.around(0.05), 0.045, berry);
    }
  };

/** Curling stalks that end in lights. */
export const glowStalks =
  (stalk: Colour, lights: Colours): Motif =>
  (mesh, rng) => {
    const plant = mesh.with({ bend: 0.08 });
    const light = rng.pick(lights);
    plant.with({ opacity: 0.28 }).glow(0, -0.5, 0.75, 0.7, light);
    for (const lean of [-0.24, 0.03, 0.26]) {
      const top = -rng.between(0.3, 0.8);
      plant.line(
        [
          [lean * 0.2, 0],
          [lean * 0.45, top * 0.6],
          [lean, top],
        ],
        0.05,
        stalk,
        0.03,
      );
      plant.oval(lean, top, 0.06, 0.08, lighten(light, 0.4), lean);
    }
  };

/** Hangs from a ceiling, and may end in a light. */
export const vine =
  (leaf: Colour, light?: Colour): Motif =>
  (mesh, rng) => {
    const plant = mesh.with({ bend: 0.06, swingsPerSecond: 0.3 });
    const length = rng.between(0.5, 1.5);
    plant.line(
      [
        [0, 0],
        [0.04, length * 0.35],
        [-0.03, length * 0.7],
        [0, length],
      ],
      0.045,
      darken(leaf, 0.12),
    );
    for (let down = 0.2, side = 1; down < length; down += 0.22, side *= -1) {
      plant.oval(side * 0.08, down, 0.1, 0.05, leaf, side * 0.7);
    }
    if (light === undefined) return;
    plant.with({ opacity: 0.35 }).glow(0, length, 0.45, 0.45, light);
    plant.oval(0, length, 0.06, 0.08, lighten(light, 0.4));
  };

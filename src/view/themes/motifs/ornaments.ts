import { darken, lighten, mix, TEAL, WHITE, type Colour, type Colours } from '../../mesh/colour.ts';
import { points, type Vec2 } from '../../mesh/mesh-builder.ts';
import type { Motif } from '../theme.ts';

export const stones =
  (colour: Colour, top = lighten(colour, 0.2)): Motif =>
  (mesh, rng) => {
    for (const [x, size] of [
      [-0.05, rng.between(0.2, 0.3)],
      [0.2, 0.13],
    ] as const) {
      mesh.dome(x, 0, size, size * 1.05, colour);
      mesh.oval(x - size * 0.15, -size * 0.68, size * 0.62, size * 0.33, top, -0.2);
    }
  };

export const fence =
  (wood: Colour): Motif =>
  (mesh, rng) => {
    for (const y of [-0.24, -0.5]) {
      mesh.line(
        [
          [-0.95, y + rng.around(0.03)],
          [0.95, y + rng.around(0.03)],
        ],
        0.09,
        darken(wood, 0.14),
      );
    }
    for (const x of [-0.72, -0.24, 0.24, 0.72]) {
      const top: Vec2 = [x + rng.around(0.04), -rng.between(0.62, 0.72)];
      mesh.line([[x, 0], top], 0.16, wood);
      mesh.disc(...top, 0.08, wood);
    }
  };

/** Blunt and dim, unlike spikes and gems. */
export const crystals =
  (colours: Colours, gloom: Colour, glows = true): Motif =>
  (mesh, rng) => {
    const light = rng.pick(colours);
    const colour = mix(light, gloom, 0.35);
    if (glows) mesh.with({ opacity: 0.3 }).glow(0, -0.4, 1.1, 1, light);
    for (const [lean, tall] of points('-0.5,0.55 0.55,0.62 0.05,1')) {
      const height = tall * rng.between(0.8, 1.15);
      const at = (across: number, up: number): Vec2 => [
        across + lean * (0.3 + up * height),
        -up * height,
      ];
      mesh.shape(
        [
          at(-0.11, -0.2),
          at(-0.17, 0.82),
          at(-0.05, 1),
          at(0.07, 1),
          at(0.17, 0.82),
          at(0.11, -0.2),
        ],
        mix(colour, gloom, 0.3),
      );
      mesh.shape(
        [at(-0.11, -0.2), at(-0.17, 0.82), at(-0.05, 1), at(0.03, 0.8), at(0, -0.2)],
        colour,
      );
    }
  };

/** Icicles or dripstone: short and round-tipped, as they do not hurt. */
export const drips =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    for (const x of [-0.17, 0, 0.16])
      mesh.oval(x, 0, 0.075, rng.between(0.18, x === 0 ? 0.55 : 0.35), colour);
  };

export const snowman =
  (shade: Colour): Motif =>
  (mesh) => {
    for (const side of [-1, 1])
      mesh.line(
        [
          [0, -0.5],
          [side * 0.55, -0.72],
        ],
        0.04,
        darken(shade, 0.4),
      );
    for (const [y, radius] of points('-0.26,0.38 -0.76,0.25')) {
      mesh.disc(0, y, radius, shade);
      mesh.disc(-radius * 0.1, y - radius * 0.1, radius * 0.84, WHITE);
    }
    mesh.oval(0, -0.57, 0.25, 0.06, mix(TEAL, shade, 0.3));
    mesh.oval(0.12, -0.76, 0.11, 0.03, 0xffa04d);
    for (const x of [-0.08, 0.07]) mesh.disc(x, -0.84, 0.028, darken(shade, 0.6));
  };

/** What is left of a temple. */
export const column =
  (marble: Colour, shade: Colour): Motif =>
  (mesh, rng) => {
    const top = -rng.between(1.3, 2.6);
    const stroke = (from: Vec2, to: Vec2, width: number, colour: Colour): void =>
      mesh.line([from, to], width, colour);
    stroke([0, 0], [0, top], 0.5, marble);
    stroke([0.17, 0], [0.17, top], 0.16, shade);
    stroke([-0.06, -0.4], [-0.06, top + 0.3], 0.04, shade);
    const slab = (y: number, reach: number): void => {
      stroke([-reach, y + 0.04], [reach, y + 0.04], 0.22, shade);
      stroke([-reach, y - 0.03], [reach, y - 0.03], 0.18, marble);
    };
    slab(-0.12, 0.38);
    slab(top, 0.4);
  };

import { darken, lighten, mix, type Colour } from '../../mesh/colour.ts';
import { points, type Vec2 } from '../../mesh/mesh-builder.ts';
import type { Motif } from '../theme.ts';
import { foliage, type Puff } from './plants.ts';

export const tree =
  (bark: Colour, lit: Colour, shade: Colour): Motif =>
  (mesh, rng) => {
    const [lean, top] = [rng.around(0.15), -rng.between(2.1, 2.7)];
    const trunk: Vec2[] = [
      [0, 0.1],
      [lean * 0.1, top * 0.3],
      [lean * 0.5, top * 0.6],
      [lean, top],
    ];
    mesh.line(trunk, 0.4, darken(bark, 0.14), 0.2);
    mesh.at(-0.06, 0).line(trunk, 0.26, bark, 0.1);
    mesh.line(
      [
        [lean * 0.3, top * 0.42],
        [0.38, top * 0.58],
        [0.55, top * 0.85],
      ],
      0.16,
      darken(bark, 0.14),
      0.08,
    );

    const crown = mesh.at(lean, top).with({ bend: 0.025, swingsPerSecond: 0.25 });
    const puff = (x: number, y: number, radius: number): Puff => [
      x + rng.around(0.08),
      y + rng.around(0.08),
      radius,
    ];
    foliage(
      crown,
      [
        puff(0.8, 0.15, 0.6),
        puff(-0.8, 0.15, 0.62),
        puff(0.42, -0.5, 0.68),
        puff(-0.35, -0.6, 0.72),
        puff(0, 0.1, 0.72),
      ],
      lit,
      shade,
    );
    for (const [x, y] of points('-0.62,-0.85 -0.32,-1.02 -1.02,-0.05 0.3,-0.2')) {
      crown.oval(x, y, 0.15, 0.08, lighten(lit, 0.25), -0.6);
    }
  };

/** A tree so far off that it is a ball on a stick. */
export const farTree =
  (lit: Colour, shade: Colour): Motif =>
  (mesh, rng) => {
    const tall = rng.between(0.42, 0.7);
    mesh.line(points('0,0.2 0,-0.5'), 0.11, darken(shade, 0.1));
    mesh.oval(0, -0.25 - tall, 0.44, tall, shade);
    mesh.oval(-0.07, -0.32 - tall, 0.34, tall * 0.82, lit);
  };

export const fir =
  (needles: Colour, snow: Colour): Motif =>
  (mesh, rng) => {
    mesh.line(points('0,0.2 0,-0.7'), 0.26, darken(needles, 0.25));
    const swaying = mesh.with({ bend: 0.012, swingsPerSecond: 0.22 });
    const step = rng.between(0.62, 0.76);
    for (const tier of [0, 1, 2, 3]) {
      const bough = swaying.at(0, -0.45 - tier * step, 1.15 - tier * 0.22, 1.25 - tier * 0.1);
      bough.shape(
        points('0,-1 0.45,-0.42 1,-0.06 0.85,0.06 0,0.14 -0.85,0.06 -1,-0.06 -0.45,-0.42'),
        needles,
      );
      bough.shape(points('0,-1 0.45,-0.42 1,-0.06 0.85,0.06 0.25,0.12'), darken(needles, 0.13));
      bough.shape(
        points(
          '0,-1.04 0.46,-0.45 0.72,-0.24 0.36,-0.28 0.1,-0.16 -0.25,-0.26 -0.55,-0.12 -0.84,-0.17 -0.46,-0.45',
        ),
        snow,
      );
    }
  };

export const farFir =
  (needles: Colour, snow: Colour): Motif =>
  (mesh) => {
    mesh.shape(points('0,-1.1 0.55,0.3 -0.55,0.3'), needles);
    mesh.shape(points('0,-1.6 0.42,-0.45 -0.42,-0.45'), needles);
    mesh.shape(points('0,-1.62 0.19,-1.1 0,-1.02 -0.26,-0.92'), mix(needles, snow, 0.7));
  };

/** Flat-capped, tall and dim, so as not to be taken for the power-up. */
export const toadstool =
  (stem: Colour, cap: Colour, light: Colour, glows = true): Motif =>
  (mesh, rng) => {
    for (const [x, size] of [
      [0, 1],
      [rng.pick([-0.7, 0.7]), 0.5],
    ] as const) {
      const plant = mesh.at(x, 0, size);
      const [lean, top] = [rng.around(0.25), -rng.between(1.5, 2.1)];
      plant.line(
        [
          [0, 0.1],
          [-lean * 0.3, top * 0.35],
          [lean * 0.2, top * 0.7],
          [lean, top],
        ],
        0.3,
        stem,
        0.16,
      );
      const head = plant.at(lean, top);
      if (glows) head.with({ opacity: 0.3 }).glow(0, 0.25, 1.25, 0.9, light);
      head.oval(0, 0, 0.93, 0.16, mix(cap, light, 0.65));
      head.dome(0, -0.02, 0.98, 0.62, cap);
      for (const [spotX, spotY, radius] of [
        [-0.48, -0.24, 0.13],
        [0, -0.43, 0.1],
        [0.45, -0.2, 0.11],
      ] as const) {
        head.oval(spotX, spotY, radius, radius * 0.7, mix(cap, light, 0.55));
      }
    }
  };

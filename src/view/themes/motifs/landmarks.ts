import {
  CORAL,
  CREAM,
  darken,
  GOLD,
  lighten,
  mix,
  TEAL,
  WHITE,
  type Colour,
  type Colours,
} from '../../mesh/colour.ts';
import { points } from '../../mesh/mesh-builder.ts';
import type { Motif } from '../theme.ts';
import { farTree } from './trees.ts';

/** A few cottages and a mill, strung with what pennants the storm left. `haze` fades them. */
export const village =
  (haze: Colour, lamp: Colour, roofs: Colours): Motif =>
  (mesh, rng) => {
    const far = (colour: Colour): Colour => mix(colour, haze, 0.35);
    mesh.line(points('-1.1,-1.25 -0.5,-1.05 0.1,-1.15 0.55,-1.5'), 0.025, far(CREAM));
    [CORAL, GOLD, TEAL, CORAL].forEach((cloth, i) => {
      const pennant = mesh.at(-0.8 + i * 0.3, [-1.14, -1.05, -1.1, -1.15][i] ?? 0);
      pennant.with({ bend: 0.2 }).shape(points('-0.09,0 0.09,0 0,0.22'), far(cloth));
    });
    for (const [x, half, eaves] of [
      [-1.2, 0.42, -0.65],
      [0.8, 0.3, -1.45],
      [1.45, 0.4, -0.45],
    ] as const) {
      const house = mesh.at(x, 0);
      const roof = far(rng.pick(roofs));
      house.line(
        [
          [0, 1.2],
          [0, eaves],
        ],
        half * 2,
        far(CREAM),
      );
      house.line(
        [
          [half * 0.7, 1.2],
          [half * 0.7, eaves],
        ],
        half * 0.6,
        far(darken(CREAM, 0.16)),
      );
      house.shape(
        [
          [-half - 0.13, eaves + 0.04],
          [0, eaves - 0.6],
          [half + 0.13, eaves + 0.04],
        ],
        roof,
      );
      house.oval(-half * 0.2, eaves + 0.28, 0.08, 0.11, lamp);
    }
  };

/** A floating island, hazed by its distance. */
export const island =
  (rock: Colour, turf: Colour, haze: Colour, distance: number): Motif =>
  (mesh, rng) => {
    const far = (colour: Colour): Colour => mix(colour, haze, distance);
    const isle = mesh.with({ bob: [0, 0.08], swingsPerSecond: 0.12 });
    const keel = rng.between(1.2, 1.9);
    isle.shape(
      [
        [-1.4, 0],
        [1.4, 0],
        [1.1, 0.55],
        [0.6, 0.8],
        [0.3, keel * 0.85],
        [0, keel],
        [-0.35, keel * 0.7],
        [-0.8, 0.8],
        [-1.2, 0.45],
      ],
      far(rock),
    );
    isle.shape(
      [
        [0.45, 0],
        [1.4, 0],
        [1.1, 0.55],
        [0.6, 0.8],
        [0.3, keel * 0.85],
        [0, keel],
      ],
      far(darken(rock, 0.14)),
    );
    const growth = farTree(far(lighten(turf, 0.1)), far(darken(turf, 0.1)));
    for (const x of [-0.75, -0.2, 0.7])
      if (rng.chance(0.6)) growth(isle.at(x, 0, rng.between(0.45, 0.8)), rng);
    isle.oval(0, 0, 1.52, 0.2, far(turf));
    if (rng.chance(0.45))
      isle.with({ opacity: 0.7 }).line(points('0.95,0 1,0.4 1,3'), 0.24, far(WHITE), 0.02);
  };

export const balloon =
  (haze: Colour): Motif =>
  (mesh, rng) => {
    const far = (colour: Colour): Colour => mix(colour, haze, 0.4);
    const cloth = far(rng.pick([CORAL, TEAL, 0x9b7bea]));
    const aloft = mesh.with({ bob: [0, 0.15], swingsPerSecond: 0.1 });
    for (const side of [-1, 1])
      aloft.line(
        [
          [side * 0.2, 0.8],
          [side * 0.1, 1.15],
        ],
        0.025,
        far(0x8a5a44),
      );
    aloft.line(points('0,1.1 0,1.3'), 0.28, far(0xb9794f));
    aloft.shape(points('-0.54,0.36 0.54,0.36 0.18,0.88 -0.18,0.88'), cloth);
    aloft.disc(0, 0, 0.66, cloth);
    aloft.oval(0, 0.1, 0.42, 0.76, far(CREAM));
    aloft.oval(0, 0.1, 0.16, 0.76, cloth);
  };

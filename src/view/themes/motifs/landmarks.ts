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
} from '../../mesh/colour.ts';
import type { Pair } from '../../mesh/sketch.ts';
import type { Motif } from '../theme.ts';
import { farTree, type Colours } from './plants.ts';

export const stones =
  (colour: Colour, top = lighten(colour, 0.2)): Motif =>
  (sketch, dice) => {
    for (const [x, size] of [
      [-0.05, dice.between(0.2, 0.3)],
      [0.2, 0.13],
    ] as const) {
      sketch.dome(x, 0, size, size * 1.05, colour);
      sketch.oval(x - size * 0.15, -size * 0.68, size * 0.62, size * 0.33, top, -0.2);
    }
  };

export const fence =
  (wood: Colour): Motif =>
  (sketch, dice) => {
    for (const y of [-0.24, -0.5]) {
      sketch.line(
        [
          [-0.95, y + dice.around(0.03)],
          [0.95, y + dice.around(0.03)],
        ],
        0.09,
        darken(wood, 0.14),
      );
    }
    for (const x of [-0.72, -0.24, 0.24, 0.72]) {
      const top: Pair = [x + dice.around(0.04), -dice.between(0.62, 0.72)];
      sketch.line([[x, 0], top], 0.16, wood);
      sketch.disc(...top, 0.08, wood);
    }
  };

/** Blunt and dim, unlike spikes and gems. */
export const crystals =
  (colours: Colours, gloom: Colour): Motif =>
  (sketch, dice) => {
    const light = dice.pick(colours);
    const colour = mix(light, gloom, 0.35);
    sketch.with({ opacity: 0.3 }).glow(0, -0.4, 1.1, 1, light);
    for (const [lean, tall] of [
      [-0.5, 0.55],
      [0.55, 0.62],
      [0.05, 1],
    ] as const) {
      const height = tall * dice.between(0.8, 1.15);
      const at = (across: number, up: number): Pair => [
        across + lean * (0.3 + up * height),
        -up * height,
      ];
      sketch.shape(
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
      sketch.shape(
        [at(-0.11, -0.2), at(-0.17, 0.82), at(-0.05, 1), at(0.03, 0.8), at(0, -0.2)],
        colour,
      );
    }
  };

/** Icicles or dripstone: short and round-tipped, as they do not hurt. */
export const drips =
  (colour: Colour): Motif =>
  (sketch, dice) => {
    for (const x of [-0.17, 0, 0.16])
      sketch.oval(x, 0, 0.075, dice.between(0.18, x === 0 ? 0.55 : 0.35), colour);
  };

export const snowman =
  (shade: Colour): Motif =>
  (sketch) => {
    for (const side of [-1, 1])
      sketch.line(
        [
          [0, -0.5],
          [side * 0.55, -0.72],
        ],
        0.04,
        darken(shade, 0.4),
      );
    for (const [y, radius] of [
      [-0.26, 0.38],
      [-0.76, 0.25],
    ] as const) {
      sketch.disc(0, y, radius, shade);
      sketch.disc(-radius * 0.1, y - radius * 0.1, radius * 0.84, WHITE);
    }
    sketch.oval(0, -0.57, 0.25, 0.06, mix(TEAL, shade, 0.3));
    sketch.oval(0.12, -0.76, 0.11, 0.03, 0xffa04d);
    for (const x of [-0.08, 0.07]) sketch.disc(x, -0.84, 0.028, darken(shade, 0.6));
  };

/** What is left of a temple. */
export const column =
  (marble: Colour, shade: Colour): Motif =>
  (sketch, dice) => {
    const top = -dice.between(1.3, 2.6);
    sketch.line(
      [
        [0, 0],
        [0, top],
      ],
      0.5,
      marble,
    );
    sketch.line(
      [
        [0.17, 0],
        [0.17, top],
      ],
      0.16,
      shade,
    );
    sketch.line(
      [
        [-0.06, -0.4],
        [-0.06, top + 0.3],
      ],
      0.04,
      shade,
    );
    for (const [y, reach] of [
      [-0.12, 0.38],
      [top, 0.4],
    ] as const) {
      sketch.line(
        [
          [-reach, y + 0.04],
          [reach, y + 0.04],
        ],
        0.22,
        shade,
      );
      sketch.line(
        [
          [-reach, y - 0.03],
          [reach, y - 0.03],
        ],
        0.18,
        marble,
      );
    }
  };

/** A few cottages and a mill, strung with what pennants the storm left. `haze` fades them. */
export const village =
  (haze: Colour, lamp: Colour, roofs: Colours): Motif =>
  (sketch, dice) => {
    const far = (colour: Colour): Colour => mix(colour, haze, 0.35);
    sketch.line(
      [
        [-1.1, -1.25],
        [-0.5, -1.05],
        [0.1, -1.15],
        [0.55, -1.5],
      ],
      0.025,
      far(CREAM),
    );
    [CORAL, GOLD, TEAL, CORAL].forEach((cloth, i) => {
      const pennant = sketch.at(-0.8 + i * 0.3, [-1.14, -1.05, -1.1, -1.15][i] ?? 0);
      pennant.with({ bend: 0.2 }).shape(
        [
          [-0.09, 0],
          [0.09, 0],
          [0, 0.22],
        ],
        far(cloth),
      );
    });
    for (const [x, half, eaves] of [
      [-1.2, 0.42, -0.65],
      [0.8, 0.3, -1.45],
      [1.45, 0.4, -0.45],
    ] as const) {
      const house = sketch.at(x, 0);
      const roof = far(dice.pick(roofs));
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
  (sketch, dice) => {
    const far = (colour: Colour): Colour => mix(colour, haze, distance);
    const isle = sketch.with({ bob: [0, 0.08], swingsPerSecond: 0.12 });
    const keel = dice.between(1.2, 1.9);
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
      if (dice.chance(0.6)) growth(isle.at(x, 0, dice.between(0.45, 0.8)), dice);
    isle.oval(0, 0, 1.52, 0.2, far(turf));
    if (dice.chance(0.45))
      isle.with({ opacity: 0.7 }).line(
        [
          [0.95, 0],
          [1, 0.4],
          [1, 3],
        ],
        0.24,
        far(WHITE),
        0.02,
      );
  };

export const balloon =
  (haze: Colour): Motif =>
  (sketch, dice) => {
    const far = (colour: Colour): Colour => mix(colour, haze, 0.4);
    const cloth = far(dice.pick([CORAL, TEAL, 0x9b7bea]));
    const aloft = sketch.with({ bob: [0, 0.15], swingsPerSecond: 0.1 });
    for (const side of [-1, 1])
      aloft.line(
        [
          [side * 0.2, 0.8],
          [side * 0.1, 1.15],
        ],
        0.025,
        far(0x8a5a44),
      );
    aloft.line(
      [
        [0, 1.1],
        [0, 1.3],
      ],
      0.28,
      far(0xb9794f),
    );
    aloft.shape(
      [
        [-0.54, 0.36],
        [0.54, 0.36],
        [0.18, 0.88],
        [-0.18, 0.88],
      ],
      cloth,
    );
    aloft.disc(0, 0, 0.66, cloth);
    aloft.oval(0, 0.1, 0.42, 0.76, far(CREAM));
    aloft.oval(0, 0.1, 0.16, 0.76, cloth);
  };

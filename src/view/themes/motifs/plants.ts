import { darken, GOLD, lighten, mix, type Colour } from '../../mesh/colour.ts';
import type { Pair, Sketch } from '../../mesh/sketch.ts';
import type { Motif } from '../theme.ts';

export type Colours = readonly [Colour, ...Colour[]];
type Puff = readonly [x: number, y: number, radius: number];

/** A clump of round puffs, lit from the top left. */
export function foliage(sketch: Sketch, puffs: readonly Puff[], lit: Colour, shade: Colour): void {
  for (const [x, y, radius] of puffs) sketch.disc(x, y, radius, shade);
  for (const [x, y, radius] of puffs)
    sketch.disc(x - radius * 0.1, y - radius * 0.16, radius * 0.81, lit);
}

export const tuft =
  (colour: Colour): Motif =>
  (sketch, dice) => {
    const grass = sketch.with({ bend: 0.12 });
    for (const lean of [-0.55, 0.5, 0]) {
      const length = dice.between(0.13, 0.2) + (lean === 0 ? 0.04 : 0);
      const tone = lean === 0 ? colour : darken(colour, 0.1);
      grass.oval(lean * 0.24, -length * 0.7, 0.05, length, tone, lean + dice.around(0.12));
    }
  };

export const flower =
  (stalk: Colour, petals: Colours): Motif =>
  (sketch, dice) => {
    const plant = sketch.with({ bend: 0.1 });
    const [x, y] = [dice.around(0.08), -dice.between(0.34, 0.55)];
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
    const petal = dice.pick(petals);
    for (let i = 0; i < 5; i++) {
      const angle = i * 1.257 + x * 9;
      plant.disc(x + Math.cos(angle) * 0.075, y + Math.sin(angle) * 0.075, 0.055, petal);
    }
    plant.disc(x, y, 0.042, lighten(GOLD, 0.2));
  };

export const bush =
  (lit: Colour, shade: Colour, berry?: Colour): Motif =>
  (sketch, dice) => {
    const puffs: Puff[] = [
      [-0.52, -0.12, dice.between(0.3, 0.4)],
      [0.52, -0.1, dice.between(0.28, 0.4)],
      [dice.around(0.1), -0.3, dice.between(0.45, 0.56)],
    ];
    foliage(sketch, puffs, lit, shade);
    if (berry === undefined || dice.chance(0.45)) return;
    for (const [x, y] of [
      [-0.5, -0.26],
      [-0.12, -0.55],
      [0.14, -0.28],
      [0.5, -0.22],
    ] as const) {
      sketch.disc(x + dice.around(0.06), y + dice.around(0.05), 0.045, berry);
    }
  };

export const tree =
  (bark: Colour, lit: Colour, shade: Colour): Motif =>
  (sketch, dice) => {
    const [lean, top] = [dice.around(0.15), -dice.between(2.1, 2.7)];
    const trunk: Pair[] = [
      [0, 0.1],
      [lean * 0.1, top * 0.3],
      [lean * 0.5, top * 0.6],
      [lean, top],
    ];
    sketch.line(trunk, 0.4, darken(bark, 0.14), 0.2);
    sketch.at(-0.06, 0).line(trunk, 0.26, bark, 0.1);
    sketch.line(
      [
        [lean * 0.3, top * 0.42],
        [0.38, top * 0.58],
        [0.55, top * 0.85],
      ],
      0.16,
      darken(bark, 0.14),
      0.08,
    );

    const crown = sketch.at(lean, top).with({ bend: 0.025, swingsPerSecond: 0.25 });
    const puff = (x: number, y: number, radius: number): Puff => [
      x + dice.around(0.08),
      y + dice.around(0.08),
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
    for (const [x, y] of [
      [-0.62, -0.85],
      [-0.32, -1.02],
      [-1.02, -0.05],
      [0.3, -0.2],
    ] as const) {
      crown.oval(x, y, 0.15, 0.08, lighten(lit, 0.25), -0.6);
    }
  };

/** A tree so far off that it is a ball on a stick. */
export const farTree =
  (lit: Colour, shade: Colour): Motif =>
  (sketch, dice) => {
    const tall = dice.between(0.42, 0.7);
    sketch.line(
      [
        [0, 0.2],
        [0, -0.5],
      ],
      0.11,
      darken(shade, 0.1),
    );
    sketch.oval(0, -0.25 - tall, 0.44, tall, shade);
    sketch.oval(-0.07, -0.32 - tall, 0.34, tall * 0.82, lit);
  };

export const fir =
  (needles: Colour, snow: Colour): Motif =>
  (sketch, dice) => {
    sketch.line(
      [
        [0, 0.2],
        [0, -0.7],
      ],
      0.26,
      darken(needles, 0.25),
    );
    const swaying = sketch.with({ bend: 0.012, swingsPerSecond: 0.22 });
    const step = dice.between(0.62, 0.76);
    for (const tier of [0, 1, 2, 3]) {
      const bough = swaying.at(0, -0.45 - tier * step, 1.15 - tier * 0.22, 1.25 - tier * 0.1);
      bough.shape(
        [
          [0, -1],
          [0.45, -0.42],
          [1, -0.06],
          [0.85, 0.06],
          [0, 0.14],
          [-0.85, 0.06],
          [-1, -0.06],
          [-0.45, -0.42],
        ],
        needles,
      );
      bough.shape(
        [
          [0, -1],
          [0.45, -0.42],
          [1, -0.06],
          [0.85, 0.06],
          [0.25, 0.12],
        ],
        darken(needles, 0.13),
      );
      bough.shape(
        [
          [0, -1.04],
          [0.46, -0.45],
          [0.72, -0.24],
          [0.36, -0.28],
          [0.1, -0.16],
          [-0.25, -0.26],
          [-0.55, -0.12],
          [-0.84, -0.17],
          [-0.46, -0.45],
        ],
        snow,
      );
    }
  };

export const farFir =
  (needles: Colour, snow: Colour): Motif =>
  (sketch) => {
    sketch.shape(
      [
        [0, -1.1],
        [0.55, 0.3],
        [-0.55, 0.3],
      ],
      needles,
    );
    sketch.shape(
      [
        [0, -1.6],
        [0.42, -0.45],
        [-0.42, -0.45],
      ],
      needles,
    );
    sketch.shape(
      [
        [0, -1.62],
        [0.19, -1.1],
        [0, -1.02],
        [-0.26, -0.92],
      ],
      mix(needles, snow, 0.7),
    );
  };

/** Curling stalks that end in lights. */
export const glowStalks =
  (stalk: Colour, lights: Colours): Motif =>
  (sketch, dice) => {
    const plant = sketch.with({ bend: 0.08 });
    const light = dice.pick(lights);
    plant.with({ opacity: 0.28 }).glow(0, -0.5, 0.75, 0.7, light);
    for (const lean of [-0.24, 0.03, 0.26]) {
      const top = -dice.between(0.3, 0.8);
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

/** Flat-capped, tall and dim, so as not to be taken for the power-up. */
export const toadstool =
  (stem: Colour, cap: Colour, light: Colour): Motif =>
  (sketch, dice) => {
    for (const [x, size] of [
      [0, 1],
      [dice.pick([-0.7, 0.7]), 0.5],
    ] as const) {
      const plant = sketch.at(x, 0, size);
      const [lean, top] = [dice.around(0.25), -dice.between(1.5, 2.1)];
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
      head.with({ opacity: 0.3 }).glow(0, 0.25, 1.25, 0.9, light);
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

/** Hangs from a ceiling, and may end in a light. */
export const vine =
  (leaf: Colour, light?: Colour): Motif =>
  (sketch, dice) => {
    const plant = sketch.with({ bend: 0.06, swingsPerSecond: 0.3 });
    const length = dice.between(0.5, 1.5);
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

import { lighten, type Colour } from '../mesh/colour.ts';
import { detail, floating } from './bands.ts';
import { flakes, shaft } from './motifs/air.ts';
import { PALETTES } from './palettes.ts';
import { BRASS, every, gear, IRON, opening, smoke } from './props/parts.ts';
import { frieze } from './reliefs.ts';
import type { Motif, Theme } from './theme.ts';

const [FAR, MIDDLE, NEAR] = PALETTES.mill.distance;
const DAYLIGHT = 0xffe8b0;

const hallWindow: Motif = (mesh) => {
  opening(mesh.at(0.5, -0.3), 0.2, 1.05, 0xb8b4a8);
  mesh.rect(0.492, -1.35, 0.508, -0.3, FAR);
  every(0.22, -1.15, -0.45, (y) => mesh.rect(0.3, y, 0.7, y + 0.012, FAR));
  mesh.rect(-0.04, -6, 0.04, 0, FAR);
};

/** Two wheels in mesh. */
const gearTrain =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    const rate = rng.pick([-0.03, 0.03]);
    gear(mesh, rate, colour);
    gear(mesh.at(rng.pick([-1.3, 1.3]), 0.8, 0.6), -rate, lighten(colour, 0.06));
  };

const halfSunkGear: Motif = (mesh, rng) =>
  gear(mesh.at(0, 0.1, rng.between(0.5, 0.9)), rng.pick([-0.1, 0.1]), 0xb88848);

const vent: Motif = (mesh) => {
  smoke(mesh.at(0, -0.7, 0.6), DAYLIGHT);
  mesh.rect(-0.09, -0.6, 0.09, 0, 0xb8785c);
  mesh.rect(-0.15, -0.68, 0.15, -0.56, BRASS);
};

const weight: Motif = (mesh, rng) => {
  const drop = rng.between(0.6, 1.4);
  const hanging = mesh.with({ bend: 0.05 });
  hanging.rect(-0.02, 0, 0.02, drop, IRON);
  hanging.oval(0, drop, 0.1, 0.24, BRASS);
};

/** The inside of a great clockwork mill, with daylight in its tall windows. */
export const THEME: Theme = {
  ...PALETTES.mill,
  bands: [
    frieze({ parallax: 0.06, base: -4.2, colour: FAR, motif: hallWindow, count: 3 }),
    detail(
      floating({
        parallax: 0.1,
        motif: shaft(DAYLIGHT),
        count: 1,
        size: [1, 1.2],
        heights: [-9, -8],
      }),
    ),
    floating({
      parallax: 0.14,
      motif: gearTrain(MIDDLE),
      count: 1.5,
      size: [2, 3],
      heights: [-12, -4],
    }),
    floating({
      parallax: 0.36,
      motif: gearTrain(NEAR),
      count: 1.6,
      size: [1.3, 2.2],
      heights: [-2.4, -1],
    }),
    frieze({
      parallax: 0.36,
      base: -1,
      colour: NEAR,
      motif: (mesh) => mesh.rect(0, -0.12, 0.5, 0.1, NEAR),
      count: 12,
    }),
  ],
  scenery: [
    { motif: halfSunkGear, on: 'floor', odds: 0.16, room: [1, 1] },
    { motif: vent, on: 'floor', odds: 0.08, room: [0, 2] },
    { motif: weight, on: 'ceiling', odds: 0.18, room: [0, 2] },
  ],
  weather: [{ motif: flakes([DAYLIGHT], [0.8, 1], 0.035), odds: 0.05 }],
};

import { lighten, type Colour } from '../mesh/colour.ts';
import { detail, floating } from './bands.ts';
import { cloud } from './motifs/air.ts';
import { stones } from './motifs/ornaments.ts';
import { embers } from './motifs/weather.ts';
import { PALETTES } from './palettes.ts';
import { every, IRON, LAMPLIGHT, opening } from './props/parts.ts';
import { dripstone, hills, mountains } from './reliefs.ts';
import type { Motif, Theme } from './theme.ts';

const [FAR, MIDDLE, NEAR] = PALETTES.keep.distance;

const tower =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    const top = -rng.between(2, 4.5);
    mesh.rect(-1.3, -1, 1.3, 1, colour);
    every(0.5, -1.3, 1, (x) => mesh.rect(x, -1.25, x + 0.3, -0.9, colour));
    mesh.rect(-0.45, top, 0.45, 0, lighten(colour, 0.04));
    mesh.rect(-0.6, top - 0.1, 0.6, top + 0.3, colour);
    if (rng.chance(0.5)) mesh.at(0, top).shape('-0.7,0 0,-1.6 0.7,0', colour);
    else every(0.47, -0.6, 0.4, (x) => mesh.rect(x, top - 0.4, x + 0.26, top, colour));
    opening(mesh.at(0, top + 1.1).with({ emissive: 0.8 }), 0.09, 0.42, LAMPLIGHT);
  };

const crust: Motif = (mesh) =>
  mesh.with({ travel: [0.8, 0], tripsPerSecond: 0.08 }).oval(0, 0, 0.7, 0.05, 0xffc060);

const railing: Motif = (mesh) => {
  mesh.rect(-1, -0.6, 1, -0.54, IRON);
  every(0.4, -0.8, 0.8, (x) => {
    mesh.rect(x - 0.03, -0.8, x + 0.03, 0, IRON);
    mesh.disc(x, -0.82, 0.07, IRON);
  });
};

const hangingChain: Motif = (mesh, rng) =>
  every(0.2, 0.1, rng.between(0.6, 1.7), (y, i) =>
    mesh.with({ bend: 0.04 }).oval(0, y, i % 2 ? 0.03 : 0.07, 0.13, IRON),
  );

/** Black towers over a lake of lava. */
export const THEME: Theme = {
  ...PALETTES.keep,
  bands: [
    mountains({
      parallax: 0.05,
      base: -5.4,
      height: 5,
      peaks: 1,
      colours: [0x5c2844, 0xb84838],
      shade: 0x44203c,
      snow: 0xf88840,
    }),
    detail(
      floating({
        parallax: 0.08,
        wind: 0.15,
        motif: cloud(0x402444, 0x78303c),
        count: 1.5,
        size: [1, 1.7],
        heights: [-13, -10.5],
      }),
    ),
    hills({
      parallax: 0.14,
      base: -4.6,
      height: 0.8,
      stride: 4,
      colours: [FAR, FAR],
      skyline: [{ motif: tower(FAR), count: 2.5, size: [0.6, 0.9] }],
    }),
    hills({
      parallax: 0.16,
      base: -4.1,
      height: 0.08,
      stride: 2,
      rim: 0.4,
      colours: [0xe88040, 0xb84438],
      face: [{ motif: crust, count: 7, size: [0.5, 1.2] }],
    }),
    hills({
      parallax: 0.27,
      base: -1.8,
      height: 1.4,
      stride: 4,
      rim: 0.06,
      colours: [MIDDLE, 0x702c40],
      skyline: [{ motif: tower(MIDDLE), count: 1.4, size: [1.2, 1.7] }],
    }),
    dripstone({ parallax: 0.4, base: -0.8, height: 2.6, spires: 7, colours: [NEAR, NEAR] }),
  ],
  scenery: [
    { motif: railing, on: 'floor', odds: 0.16, room: [1, 1] },
    { motif: stones(0x645c84), on: 'floor', odds: 0.12, room: [0, 1] },
    { motif: hangingChain, on: 'ceiling', odds: 0.2, room: [0, 2] },
  ],
  weather: [{ motif: embers, odds: 0.06 }],
};

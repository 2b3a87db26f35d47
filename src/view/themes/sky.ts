import { CREAM, WHITE } from '../mesh/colour.ts';
import { fixture, floating, detail } from './bands.ts';
import { birds, cloud, flakes, gust, orb, rainbow } from './motifs/air.ts';
import { balloon, island } from './motifs/landmarks.ts';
import { column } from './motifs/ornaments.ts';
import { bush, flower, tuft, vine } from './motifs/plants.ts';
import { tree } from './motifs/trees.ts';
import { billows } from './reliefs.ts';
import { PALETTES } from './palettes.ts';
import type { Theme } from './theme.ts';

const HAZE = 0xe6d2f2;

/** Ruined gardens above the clouds, at sunrise. */
export const THEME: Theme = {
  ...PALETTES.sky,
  bands: [
    fixture(orb(0xfffae6, 1.3), -6, -7),
    fixture(rainbow, 6, -4),
    detail(
      floating({
        parallax: 0.04,
        wind: 0.1,
        motif: cloud(0xf4e2fa, 0xdccbf6),
        count: 2,
        size: [0.45, 0.9],
        heights: [-13, -9.5],
      }),
    ),
    floating({
      parallax: 0.07,
      motif: island(0x9c84d0, 0x5cd0b8, HAZE, 0.42),
      count: 1.7,
      size: [0.55, 1],
      heights: [-10.5, -7],
    }),
    billows({
      parallax: 0.1,
      wind: 0.06,
      base: -4.4,
      height: 2,
      puffs: 7,
      colours: [0xfff0e2, 0xf8cfd8],
    }),
    floating({
      parallax: 0.14,
      wind: 0.12,
      motif: balloon(HAZE),
      count: 0.6,
      size: [0.6, 0.95],
      heights: [-12.5, -8],
    }),
    detail(
      floating({
        parallax: 0.16,
        wind: 0.7,
        motif: birds(WHITE),
        count: 0.6,
        size: [0.9, 1.2],
        heights: [-12, -8],
      }),
    ),
    billows({
      parallax: 0.22,
      wind: 0.14,
      base: -2.7,
      height: 2.2,
      puffs: 5,
      colours: [0xffeef0, 0xe4c2ea],
    }),
    billows({
      parallax: 0.38,
      wind: 0.26,
      base: -0.7,
      height: 2.4,
      puffs: 4,
      colours: [0xfdf3fc, 0xccbaf0],
    }),
  ],
  scenery: [
    { motif: tree(0xa07a8c, 0xffb4d2, 0xee8fc0), on: 'floor', odds: 0.11, room: [1, 4] },
    { motif: column(0xfff6ee, 0xd2bce0), on: 'floor', odds: 0.08, room: [1, 3] },
    { motif: bush(0x6ad4b4, 0x48b8ac, CREAM), on: 'floor', odds: 0.13, room: [1, 1] },
    { motif: flower(0x3cb09c, [WHITE, 0xff9fc6, 0xa996ff]), on: 'floor', odds: 0.22, room: [0, 1] },
    { motif: tuft(0x50cca4), on: 'floor', odds: 0.45, room: [0, 1] },
    { motif: vine(0x52c4a4), on: 'ceiling', odds: 0.4, room: [0, 2] },
  ],
  weather: [
    { motif: gust, odds: 0.012 },
    { motif: flakes([0xffa8cc, WHITE], [-5, 1.2], 0.075, 0.55), odds: 0.035 },
  ],
};

import { WHITE } from '../mesh/colour.ts';
import { fixture, floating, detail } from './bands.ts';
import { aurora, flakes, orb } from './motifs/air.ts';
import { village } from './motifs/landmarks.ts';
import { drips, snowman, stones } from './motifs/ornaments.ts';
import { bush, tuft } from './motifs/plants.ts';
import { farFir, fir } from './motifs/trees.ts';
import { hills, mountains } from './reliefs.ts';
import { star } from './motifs/weather.ts';
import { PALETTES } from './palettes.ts';
import type { Theme } from './theme.ts';

/** High snowfields at dusk, under the northern lights. */
export const THEME: Theme = {
  ...PALETTES.frost,
  bands: [
    floating({
      parallax: 0.01,
      motif: star,
      count: 26,
      size: [0.7, 1.3],
      heights: [-20, -10],
      only: 'plain',
    }),
    detail(
      floating({
        parallax: 0.03,
        only: 'plain',
        motif: aurora([0x7dffd0, 0x8af0f0]),
        count: 1,
        size: [1, 1.3],
        heights: [-11.8, -11],
      }),
    ),
    fixture(orb(0xfff6ec, 0.7), -6.5, -12.2),
    mountains({
      parallax: 0.06,
      base: -5.6,
      height: 5,
      peaks: 2,
      colours: [0xa7a4e4, 0xdcc6e8],
      shade: 0x8688d2,
      snow: 0xffeef2,
    }),
    detail(
      mountains({
        parallax: 0.12,
        base: -4.4,
        height: 3.2,
        peaks: 3,
        colours: [0x9ca4e0, 0xc8c4ec],
        shade: 0x838cd4,
        snow: 0xeeeafc,
      }),
    ),
    hills({
      parallax: 0.22,
      base: -3.3,
      height: 1.5,
      stride: 6,
      colours: [0xc6cff4, 0xb0b8ea],
      skyline: [
        { motif: farFir(0x7f93d0, WHITE), count: 12, size: [0.45, 0.85] },
        { motif: village(0xa4ace2, 0xffdc82, [WHITE]), count: 0.4, size: [0.65, 0.75] },
      ],
    }),
    hills({
      parallax: 0.38,
      base: -1.6,
      height: 1.7,
      stride: 7,
      colours: [0xb2c2ef, 0x8d9edc],
      skyline: [{ motif: farFir(0x6684c0, WHITE), count: 5.5, size: [0.9, 1.6] }],
    }),
  ],
  scenery: [
    { motif: fir(0x468ba0, 0xeef5ff), on: 'floor', odds: 0.16, room: [1, 4] },
    { motif: snowman(0xc3d3f4), on: 'floor', odds: 0.02, room: [1, 2] },
    { motif: bush(0xf0f6ff, 0xbccdf2), on: 'floor', odds: 0.1, room: [1, 1] },
    { motif: stones(0x8490c4, WHITE), on: 'floor', odds: 0.12, room: [0, 1] },
    { motif: tuft(0x86b4cc), on: 'floor', odds: 0.2, room: [0, 1] },
    { motif: drips(0xd2ecff), on: 'ceiling', odds: 0.55, room: [0, 1] },
  ],
  weather: [{ motif: flakes([WHITE], [-1.5, 5], 0.06), odds: 0.24 }],
};

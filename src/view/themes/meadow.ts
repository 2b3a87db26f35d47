import { CORAL, CREAM, WHITE } from '../mesh/colour.ts';
import { fixture, floating, detail } from './bands.ts';
import { birds, butterfly, cloud, flakes, orb } from './motifs/air.ts';
import { village } from './motifs/landmarks.ts';
import { fence, stones } from './motifs/ornaments.ts';
import { bush, flower, tuft, vine } from './motifs/plants.ts';
import { farTree, tree } from './motifs/trees.ts';
import { billows, hills, mountains } from './reliefs.ts';
import { PALETTES } from './palettes.ts';
import type { Theme } from './theme.ts';

/** A summer morning in the hills round Pip's village. */
export const THEME: Theme = {
  ...PALETTES.meadow,
  bands: [
    fixture(orb(0xfffbe0, 0.95), -7.5, -11.8),
    detail(
      floating({
        parallax: 0.03,
        wind: 0.08,
        motif: cloud(0xe2f5ff, 0xc9ebfd),
        count: 2,
        size: [0.4, 0.7],
        heights: [-11, -8.5],
      }),
    ),
    mountains({
      parallax: 0.06,
      base: -6,
      height: 3.8,
      peaks: 2,
      colours: [0x9cc4ee, 0xcbebf2],
      shade: 0x86aee4,
      snow: 0xf6fbff,
    }),
    floating({
      parallax: 0.1,
      wind: 0.18,
      motif: cloud(WHITE, 0xd3ecfc),
      count: 1.6,
      size: [0.75, 1.2],
      heights: [-12.2, -9.5],
    }),
    detail(
      floating({
        parallax: 0.12,
        wind: 0.6,
        motif: birds(0x5f8fc4),
        count: 0.5,
        size: [0.8, 1],
        heights: [-12, -9],
      }),
    ),
    hills({
      parallax: 0.16,
      base: -4.6,
      height: 2.2,
      stride: 6,
      colours: [0xa3ddb4, 0xc4ecd0],
      skyline: [
        { motif: farTree(0x93d4b0, 0x82c6ac), count: 6, size: [0.35, 0.6] },
        {
          motif: village(0xbfe6dc, 0x8fb0c8, [CORAL, 0xe9785a, 0x6f8fd8]),
          count: 0.6,
          size: [0.7, 0.8],
        },
      ],
    }),
    hills({
      parallax: 0.28,
      base: -3,
      height: 2.1,
      stride: 7,
      colours: [0x92d88e, 0xa9e0ac],
      skyline: [{ motif: farTree(0x7ccb8c, 0x68bb8a), count: 3.5, size: [0.6, 1.05] }],
      face: [{ motif: bush(0x8ad190, 0x7bc68e), count: 3, size: [0.25, 0.45] }],
    }),
    billows({ parallax: 0.42, base: -1.3, height: 2, puffs: 8, colours: [0x6fc487, 0x5cb18a] }),
  ],
  scenery: [
    { motif: tree(0xa9795a, 0x62c267, 0x43a566), on: 'floor', odds: 0.13, room: [1, 4] },
    { motif: fence(0xf6e6c4), on: 'floor', odds: 0.06, room: [1, 1] },
    { motif: bush(0x5fc062, 0x41a461, 0xffe9ef), on: 'floor', odds: 0.16, room: [1, 1] },
    { motif: stones(0xaeb4c4), on: 'floor', odds: 0.06, room: [0, 1] },
    {
      motif: flower(0x46a450, [WHITE, 0xffb3cf, 0xc3b0ff, CREAM]),
      on: 'floor',
      odds: 0.28,
      room: [0, 1],
    },
    { motif: tuft(0x62c04a), on: 'floor', odds: 0.55, room: [0, 1] },
    { motif: vine(0x55b35c), on: 'ceiling', odds: 0.3, room: [0, 2] },
    {
      motif: butterfly([WHITE, 0xffc9e0, 0xc9b8ff]),
      on: 'floor',
      odds: 0.08,
      room: [0, 2],
      ambient: true,
    },
  ],
  weather: [{ motif: flakes([WHITE, 0xffdbe8], [-4, 1.5], 0.06, 0.55), odds: 0.025 }],
};

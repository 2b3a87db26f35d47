import { floating, detail } from './bands.ts';
import { firefly, shaft } from './motifs/air.ts';
import { crystals, drips, stones } from './motifs/ornaments.ts';
import { glowStalks, tuft, vine } from './motifs/plants.ts';
import { toadstool } from './motifs/trees.ts';
import { dripstone, hills } from './reliefs.ts';
import { PALETTES } from './palettes.ts';
import type { Theme } from './theme.ts';

const AQUA = 0x6ff5e0;
const VIOLET = 0xb79bff;
const BLUE = 0x7cc4ff;

/** A deep hall, lit by what grows in it. */
export const THEME: Theme = {
  ...PALETTES.cavern,
  bands: [
    detail(
      dripstone({
        parallax: 0.08,
        base: -5,
        height: 4.5,
        spires: 7,
        colours: [0x2c6690, 0x35869f],
      }),
    ),
    detail(
      dripstone({
        parallax: 0.1,
        base: -12.5,
        height: 4.5,
        spires: 8,
        colours: [0x2a4a7e, 0x232f62],
        hanging: true,
      }),
    ),
    detail(
      floating({
        parallax: 0.14,
        motif: shaft(0xb0fff0),
        count: 1.3,
        size: [1, 1.2],
        heights: [-11, -10],
      }),
    ),
    hills({
      parallax: 0.2,
      base: -3.4,
      height: 1.6,
      stride: 5,
      rim: 0.05,
      colours: [0x2c5c86, 0x2f7192],
      skyline: [
        { motif: toadstool(0x33709a, 0x37659f, 0x58c8d0), count: 1.4, size: [1, 1.6] },
        { motif: crystals([0x63d8dc, 0x8c9cf0], 0x2f6890), count: 2.5, size: [0.6, 1.1] },
      ],
    }),
    dripstone({
      parallax: 0.3,
      base: -14.2,
      height: 4,
      spires: 6,
      colours: [0x212d60, 0x1c1e4a],
      hanging: true,
    }),
    dripstone({ parallax: 0.38, base: -1.6, height: 4, spires: 5, colours: [0x294778, 0x253565] }),
  ],
  scenery: [
    { motif: toadstool(0x8794cc, 0x7668d0, AQUA), on: 'floor', odds: 0.1, room: [1, 3] },
    { motif: crystals([VIOLET, BLUE, AQUA], 0x3d4a8c), on: 'floor', odds: 0.13, room: [1, 2] },
    { motif: stones(0x6b64a4), on: 'floor', odds: 0.12, room: [0, 1] },
    { motif: glowStalks(0x3aa8a0, [AQUA, BLUE, VIOLET]), on: 'floor', odds: 0.16, room: [0, 1] },
    { motif: tuft(0x3cbfa6), on: 'floor', odds: 0.4, room: [0, 1] },
    { motif: drips(0x66528f), on: 'ceiling', odds: 0.3, room: [0, 1] },
    { motif: vine(0x37a79c, AQUA), on: 'ceiling', odds: 0.25, room: [0, 2] },
  ],
  weather: [{ motif: firefly([AQUA, 0xd6ff9a]), odds: 0.05 }],
};

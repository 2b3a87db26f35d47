// The backdrops that a level can choose. Each is drawn in its theme's colours of distance.
import type { BackdropName } from '../../level/dressing/styles.ts';
import { darken, lighten, mix } from '../mesh/colour.ts';
import { detail, floating } from './bands.ts';
import { crystals } from './motifs/ornaments.ts';
import {
  arcade,
  bloom,
  furrow,
  glint,
  house,
  lighthouse,
  sail,
  tallTree,
  trestle,
} from './motifs/skylines.ts';
import { farFir, farTree, toadstool } from './motifs/trees.ts';
import { billows, frieze, hills } from './reliefs.ts';
import type { Band, Motif, Palette, Theme } from './theme.ts';

/** The theme's own land is replaced from this parallax forward. */
const REPLACED_FROM = 0.15;
// prettier-ignore
const DEPTHS = [
  { parallax: 0.16, base: -4.2, size: 1 },
  { parallax: 0.27, base: -2.8, size: 1.45 },
  { parallax: 0.4, base: -1.3, size: 2 },
] as const;

type Depth = 0 | 1 | 2;

/** Low land at one of the three depths, with this many of a motif standing on it. */
function land(
  { distance }: Palette,
  depth: Depth,
  motif: Motif,
  count: number,
  face?: Motif,
): Band {
  const { parallax, base, size } = DEPTHS[depth];
  return hills({
    parallax,
    base,
    height: face ? 1.8 : 0.7,
    stride: 7,
    rim: 0.1,
    colours: [distance[depth], mix(distance[depth], distance[0], 0.4)],
    skyline: [{ motif, count, size: [size * 0.8, size * 1.2] }],
    face: face && [{ motif: face, count: 7, size: [size * 0.8, size] }],
  });
}

function hedge({ distance }: Palette): Band {
  return billows({
    ...DEPTHS[2],
    height: 1.6,
    puffs: 9,
    colours: [distance[2], darken(distance[2], 0.08)],
  });
}

const BACKDROP_BANDS: Record<BackdropName, (palette: Palette) => Band[]> = {
  forest: (palette) => [
    ...([0, 1] as const).map((depth) =>
      land(palette, depth, tallTree(palette.distance[depth]), 3 - depth * 1.2),
    ),
    hedge(palette),
  ],
  firs: (palette) =>
    ([0, 1, 2] as const).map((depth) => {
      const needles = mix(palette.distance[depth], 0x2c7880, 0.12 + depth * 0.1);
      const fir = farFir(needles, palette.snowy ? lighten(needles, 0.45) : needles);
      return land(palette, depth, (mesh, rng) => fir(mesh.at(0, 0, 1.5, 2.2), rng), 6 - depth * 2);
    }),
  fields: (palette) =>
    ([0, 1, 2] as const).map((depth) => {
      const crop = ([0xf0d880, 0xa8d060, 0xd8b860] as const)[depth];
      const colour = mix(palette.distance[depth], crop, 0.6);
      const poplar = farTree(palette.distance[2], darken(palette.distance[2], 0.08));
      const tones = { ...palette, distance: [colour, colour, colour] as const };
      return land(
        tones,
        depth,
        (mesh, rng) => poplar(mesh.at(0, 0, 0.45, 0.9), rng),
        4 - depth,
        furrow(darken(colour, 0.1)),
      );
    }),
  town: (palette) => [
    ...([0, 1] as const).map((depth) =>
      land(palette, depth, house(palette.distance[depth], palette.snowy), 9 - depth * 3.5),
    ),
    hedge(palette),
  ],
  sea: ({ water, distance, indoors }) =>
    ([0, 1, 2] as const).map((depth) => {
      const colour = mix(darken(water, depth * 0.08), distance[depth], 0.45 - depth * 0.1);
      const afloat = [
        { motif: lighthouse(distance[1]), count: 0.5, size: [1, 1.1] as const },
        { motif: sail(distance[1]), count: 1.5, size: [0.5, 0.9] as const },
      ];
      return hills({
        ...DEPTHS[depth],
        base: -5.8 + depth * 1.9,
        height: depth * 0.22,
        stride: 1,
        rim: 0.4,
        colours: [colour, lighten(colour, 0.12)],
        skyline: depth === 0 && !indoors ? afloat : [],
        face: [{ motif: glint, count: 9, size: [0.5 + depth * 0.3, 1 + depth * 0.3] }],
      });
    }),
  ruins: (palette) => [
    frieze({
      ...DEPTHS[0],
      colour: palette.distance[0],
      motif: arcade(palette.distance[0]),
      count: 8,
    }),
    frieze({
      ...DEPTHS[1],
      colour: palette.distance[1],
      motif: arcade(palette.distance[1], 0.45),
      count: 4,
    }),
    hedge(palette),
  ],
  scaffold: ({ distance }) =>
    ([0, 1] as const).map((depth) =>
      frieze({
        ...DEPTHS[depth],
        colour: distance[depth + 1] ?? 0,
        motif: trestle(mix(distance[depth + 1] ?? 0, 0xa87858, 0.25)),
        count: 8 - depth * 3,
      }),
    ),
  crystals: (palette) =>
    ([0, 1, 2] as const).map((depth) => {
      const gloom = palette.distance[depth];
      const cluster = crystals(
        [mix(0xf0a0f0, gloom, 0.3), mix(0xa8c0ff, gloom, 0.3)],
        gloom,
        false,
      );
      return land(
        palette,
        depth,
        (mesh, rng) => cluster(mesh.at(0, 0, 3 - depth * 0.6).with({ emissive: 0.4 }), rng),
        3.5 - depth,
      );
    }),
  toadstools: (palette) =>
    ([0, 1, 2] as const).map((depth) => {
      const tone = palette.distance[depth];
      const motif = toadstool(
        lighten(tone, 0.1),
        mix(tone, 0xc070c0, 0.25),
        lighten(tone, 0.5),
        false,
      );
      return land(palette, depth, (mesh, rng) => motif(mesh.at(0, 0, 1.6), rng), 3.5 - depth);
    }),
  flowers: (palette) => [
    ...([0, 1] as const).map((depth) =>
      floating({
        parallax: DEPTHS[depth].parallax,
        motif: bloom(palette.distance[depth]),
        count: 5 - depth * 2,
        size: [0.7 + depth * 0.5, 1 + depth * 0.6],
        heights: [-9, -4.5],
      }),
    ),
    billows({
      ...DEPTHS[2],
      height: 2,
      puffs: 7,
      colours: [mix(palette.distance[0], 0x80dca0, 0.7), mix(palette.distance[2], 0x58bc98, 0.6)],
    }),
  ],
};

/** The theme's sky and furthest land, with the backdrop in front of them. */
export function bandsWith(theme: Theme, name: BackdropName): Band[] {
  const replacedFrom = name === 'sea' ? 0 : REPLACED_FROM;
  const kept = theme.bands.filter(
    ({ parallax, solidBelow }) => parallax < replacedFrom || solidBelow === undefined,
  );
  const own = BACKDROP_BANDS[name](theme).map((band, depth) => (depth === 0 ? detail(band) : band));
  return [...kept, ...own].sort((a, b) => a.parallax - b.parallax);
}

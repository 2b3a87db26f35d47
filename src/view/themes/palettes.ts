import type { ThemeName } from '../../level/level.ts';
import { earth, masonry } from './motifs/inlays.ts';
import { courses, panels } from './motifs/patterns.ts';
import type { Palette } from './theme.ts';

/** Enough of each theme to draw a level that can be played. The rest is fetched when needed. */
export const PALETTES: Readonly<Record<ThemeName, Palette>> = {
  meadow: {
    sky: [0x4fb0f2, 0x93d8fa, 0xe9f9ee],
    ground: {
      fill: 0xc98a55,
      core: 0x8a543e,
      cap: 0x7ed348,
      hem: 0x4bae4c,
      scallops: 3,
      inlay: earth(0xf3d9b4, 0xffe2a0),
    },
    wood: 0xe6a95f,
    water: 0x38b4ec,
    distance: [0xb4e2c4, 0x86cba4, 0x5aa888],
    wallHeight: 14,
  },
  cavern: {
    sky: [0x2a3f74, 0x306894, 0x4aaab0],
    ground: {
      fill: 0x8a6aae,
      core: 0x45356c,
      cap: 0x4fdcb4,
      hem: 0x2da69f,
      scallops: 3,
      inlay: earth(0xd3bdf0, 0x6ff5e0),
    },
    wood: 0xd39a68,
    water: 0x3aa6f0,
    distance: [0x37809c, 0x2c5c86, 0x253a6c],
    wallHeight: 4,
    indoors: true,
  },
  frost: {
    sky: [0x353f94, 0x7a80d4, 0xffcdd2],
    ground: {
      fill: 0x5d6a9e,
      core: 0x33355f,
      cap: 0xf7fbff,
      hem: 0xb8d2f4,
      scallops: 2.2,
      inlay: earth(0xc3d2f4, 0xbff2ff),
    },
    wood: 0xd9985f,
    water: 0x3f9fe0,
    distance: [0xbcbcec, 0x96a0dc, 0x7482c4],
    wallHeight: 14,
    snowy: true,
  },
  sky: {
    sky: [0x6f9cf0, 0xc4b9f6, 0xffe0c2],
    ground: {
      fill: 0xe3a983,
      core: 0xa86f7c,
      cap: 0x62dcae,
      hem: 0x3ab5a5,
      scallops: 3,
      inlay: masonry,
    },
    wood: 0xe89a5c,
    water: 0x55c0f2,
    distance: [0xecd0ee, 0xd6b8ea, 0xbaa2e0],
    wallHeight: 14,
  },
  mill: {
    sky: [0x30283c, 0x54444c, 0x886858],
    ground: {
      fill: 0x54a49c,
      core: 0x2f5468,
      cap: 0xf4cc70,
      hem: 0xc08c40,
      scallops: 0,
      inlay: panels,
    },
    wood: 0xf0b068,
    water: 0x48b0d8,
    distance: [0x745c54, 0x5c484c, 0x403240],
    wallHeight: 6,
    indoors: true,
  },
  keep: {
    sky: [0x1c1430, 0x582440, 0xd85838],
    ground: {
      fill: 0x7c7498,
      core: 0x3c3458,
      cap: 0xc4bcd4,
      hem: 0x5c5480,
      scallops: 0,
      inlay: courses(1, 1.5, 0.3),
    },
    wood: 0xd89c64,
    water: 0x4898d8,
    distance: [0x8c3840, 0x582c44, 0x342040],
    wallHeight: 14,
  },
};

import { CORAL, CREAM, darken, GOLD, lighten, mix, TEAL } from '../../mesh/colour.ts';
import { fence } from '../motifs/ornaments.ts';
import { tree } from '../motifs/trees.ts';
import {
  block,
  DARK_WOOD,
  every,
  IRON,
  litWindow,
  mirrored,
  opening,
  radial,
  smoke,
  STONE,
  wheel,
  WOOD,
} from './parts.ts';
import type { Props } from './prop.ts';

const PLASTER = 0xf8ead0;
const STRAW = 0xecc868;
const GREEN = 0x58b060;

export const PROPS: Props<'meadow'> = {
  tree: { height: 4, paint: tree(0xa9795a, 0x62c267, 0x43a566) },
  fence: { height: 1, paint: fence(0xf6e6c4) },
  cottage: {
    height: 5,
    light: [-1.4, 5],
    paint(mesh, rng) {
      const roof = rng.pick([0xe0705c, 0xe0705c, 0x6890d0, 0xe0b45c]);
      smoke(mesh.at(1.2, -4.8), CREAM);
      block(mesh.at(1.2, 0), 0.28, -4.7, -3, 0xc08878);
      block(mesh, 1.9, -2.7, 0.5, PLASTER);
      mesh.shape('-1.9,-2.6 0,-4.5 1.9,-2.6', PLASTER);
      mesh.rect(-1.9, -2.6, 1.9, -2.45, WOOD);
      mirrored(mesh, (half) => {
        half.rect(1.76, -2.6, 1.92, 0.5, WOOD);
        half.shape('0,-5 2.5,-2.5 2.15,-2.2 0,-4.3', roof);
        half.line('0,-4.3 2.15,-2.2', 0.12, darken(roof, 0.25));
      });
      opening(mesh.at(-0.75, 0.1), 0.5, 1.8, darken(roof, 0.3));
      mesh.disc(-0.48, -0.75, 0.05, GOLD);
      litWindow(mesh.at(0.8, -0.9), WOOD);
      litWindow(mesh.at(0, -2.9, 0.7), WOOD);
      every(0.2, 0.4, 1.2, (x, i) => mesh.disc(x, -0.82, 0.12, i % 2 ? CORAL : GREEN));
    },
  },
  windmill: {
    height: 10,
    paint(mesh) {
      mesh.shape('-1.9,0.6 -1.1,-6 1.1,-6 1.9,0.6', PLASTER);
      mesh.shape('1,0.6 0.6,-6 1.1,-6 1.9,0.6', darken(PLASTER, 0.13));
      mesh.rect(-1.8, -2.7, 1.8, -2.5, WOOD);
      mesh.dome(0, -5.8, 1.4, 1.5, 0xd86c58);
      opening(mesh.at(0, 0.1), 0.5, 1.8, DARK_WOOD);
      litWindow(mesh.at(0, -3.3, 0.8), WOOD);
      radial(mesh.at(0, -6.2), 4, 0.06, (sail) => {
        sail.rect(0, -3.8, 0.95, -0.9, CREAM);
        every(0.58, -3.8, -0.9, (y) => sail.rect(0, y - 0.03, 0.98, y + 0.03, WOOD));
        sail.rect(0.92, -3.8, 0.98, -0.9, WOOD);
        sail.rect(-0.08, -3.95, 0.08, 0, DARK_WOOD);
      });
      mesh.disc(0, -6.2, 0.26, WOOD);
    },
  },
  well: {
    height: 2.6,
    paint(mesh) {
      mirrored(mesh, (half) => half.rect(0.6, -2, 0.72, 0, WOOD));
      mesh.rect(-0.02, -1.9, 0.02, -1.2, CREAM);
      mesh.shape('-0.18,-1.3 0.18,-1.3 0.13,-1 -0.13,-1', DARK_WOOD);
      mesh.shape('-1.1,-1.85 -0.6,-2.55 0.6,-2.55 1.1,-1.85', 0xd86c58);
      block(mesh, 0.85, -0.75, 0.2, STONE);
      every(0.42, -0.63, 0.63, (x) => mesh.oval(x, -0.72, 0.25, 0.13, lighten(STONE, 0.3)));
    },
  },
  stall: {
    height: 3,
    paint(mesh, rng) {
      const cloth = rng.pick([CORAL, TEAL]);
      mirrored(mesh, (half) => half.rect(1.15, -2.5, 1.27, 0.2, WOOD));
      every(0.27, -0.95, 0.95, (x) => mesh.disc(x, -0.88, 0.16, x < 0 ? 0xf08858 : 0xa0d060));
      block(mesh, 1.3, -0.85, 0.2, WOOD);
      every(0.5, -1.25, 1.25, (x, i) => {
        mesh.segment(x * 0.9, -2.95, x, -2.3, 0.52, i % 2 ? CREAM : cloth);
        mesh.disc(x, -2.3, 0.25, i % 2 ? CREAM : cloth);
      });
    },
  },
  haystack: {
    height: 2,
    paint(mesh, rng) {
      mesh.line('0.5,-1 1.1,-2.3', 0.07, WOOD);
      mesh.dome(0, 0.2, 1.3, 2.1, darken(STRAW, 0.12));
      mesh.dome(-0.12, 0.2, 1.1, 2, STRAW);
      every(0.2, -0.8, 0.8, (x) =>
        mesh.oval(x, -rng.between(0.3, 1.1), 0.025, 0.25, darken(STRAW, 0.2), -x * 0.4),
      );
    },
  },
  scarecrow: {
    height: 3,
    paint(mesh) {
      mesh.rect(-0.06, -2, 0.06, 0.3, WOOD);
      mirrored(mesh, (half) => {
        half.shape('0.7,-1.8 1.25,-2 1.25,-1.5', STRAW);
        half.line('0,-1.85 0.95,-1.75', 0.32, 0x7888c8);
      });
      mesh.with({ bend: 0.02 }).shape('-0.33,-2 0.33,-2 0.48,-0.8 0.1,-0.95 -0.45,-0.78', 0x7888c8);
      mesh.rect(0.05, -1.4, 0.28, -1.15, CORAL);
      mesh.disc(0, -2.3, 0.36, 0xecd8b0);
      mirrored(mesh, (half) => half.disc(0.13, -2.32, 0.045, DARK_WOOD));
      mesh.arc(0, -2.3, 0.2, 0.03, DARK_WOOD, 0.38, 0.62);
      mesh.oval(0, -2.56, 0.62, 0.1, STRAW);
      mesh.dome(0, -2.56, 0.33, 0.4, STRAW);
    },
  },
  sunflower: {
    height: 3,
    paint(mesh, rng) {
      const lean = rng.around(0.25);
      mesh.line(
        [
          [0, 0.3],
          [-lean * 0.4, -1.2],
          [lean, -2.4],
        ],
        0.1,
        darken(GREEN, 0.1),
      );
      mesh.oval(0.3, -0.9, 0.36, 0.15, GREEN, -0.5);
      mesh.oval(-0.32, -1.4, 0.36, 0.15, GREEN, 0.5);
      const head = mesh.at(lean, -2.4).with({ bob: [0.02, 0] });
      radial(head, 13, 0, (petal, i) =>
        petal.oval(0, -0.42, 0.11, 0.22, i % 2 ? 0xf8d060 : 0xf0b850),
      );
      head.disc(0, 0, 0.3, 0x8c5c44);
      head.disc(-0.04, -0.04, 0.18, 0xa8744c);
    },
  },
  cabbage: {
    height: 1.4,
    paint(mesh, rng) {
      const leaf = rng.pick([0x8cd088, 0x8cd088, 0xb088c8]);
      mesh.disc(0, -0.7, 0.66, lighten(leaf, 0.35));
      mesh.arc(0.5, -0.6, 0.6, 0.04, leaf, 0.72, 0.98);
      mirrored(mesh, (half) => {
        half.oval(0.4, -0.45, 0.62, 0.36, leaf, -0.9);
        half.line('0.1,-0.1 0.45,-0.45 0.66,-0.8', 0.05, lighten(leaf, 0.5), 0.01);
        half.oval(0.6, -0.12, 0.6, 0.24, darken(leaf, 0.16), -0.3);
      });
    },
  },
  'watering-can': {
    height: 2,
    paint(mesh) {
      const tin = 0x80b4c8;
      mesh.arc(-0.75, -0.95, 0.5, 0.13, darken(tin, 0.15), 0.5, 1);
      mesh.arc(0, -1.5, 0.5, 0.1, darken(tin, 0.15), -0.25, 0.25);
      mesh.line('0.6,-0.4 1.75,-1.5', 0.3, darken(tin, 0.1), 0.16);
      mesh.oval(1.8, -1.55, 0.14, 0.32, lighten(tin, 0.3), -0.75);
      block(mesh, 0.78, -1.55, 0.2, tin);
      for (const y of [-1.55, -0.35]) mesh.rect(-0.82, y, 0.82, y + 0.1, lighten(tin, 0.35));
    },
  },
  fern: {
    height: 1.6,
    paint(mesh, rng) {
      const plant = mesh.with({ bend: 0.05 });
      every(0.5, -1, 1, (lean) => {
        const colour = mix(0x3c9868, 0x78cc70, rng.between(0, 1));
        every(0.14, 0.1, 1, (along) => {
          const [x, y] = [
            lean * along * (0.5 + along * 0.7),
            -along * (1.6 - Math.abs(lean) * along * 0.85),
          ];
          plant.oval(x, y, 0.3 - along * 0.2, 0.07, colour, lean * along * 1.4);
        });
      });
    },
  },
  boat: {
    height: 6,
    paint(mesh) {
      for (const x of [-1.2, 1.2]) mesh.rect(x - 0.12, -0.6, x + 0.12, 0.3, DARK_WOOD);
      mesh.rect(-0.07, -6, 0.07, -1, DARK_WOOD);
      mesh.shape('0.18,-5.6 2.4,-1.9 0.18,-1.9', CREAM);
      mesh.shape('-0.18,-5 -0.18,-1.9 -2,-1.9', 0xf0a088);
      mesh.at(0, -5.85).with({ flap: 0.2 }).shape('0,-0.15 0.7,0 0,0.15', TEAL);
      mesh.shape('-2.6,-1.55 2.9,-1.7 2,-0.3 -2,-0.3', 0x5888c0);
      mesh.line('-2.6,-1.5 2.85,-1.65', 0.2, CREAM);
      every(1, -1, 1, (x) => mesh.disc(x, -0.95, 0.14, CREAM));
    },
  },
  crane: {
    height: 7,
    paint(mesh) {
      mesh.line('-1.2,-2.6 -0.6,-4.6 3.2,-6.6', 0.04, CREAM);
      mesh.line('-0.6,-2 -0.6,-4.6', 0.16, DARK_WOOD);
      mesh.line('0,-1.2 3.2,-6.6', 0.34, WOOD, 0.2);
      mesh.disc(3.2, -6.6, 0.24, IRON);
      block(mesh.at(-0.5, 0), 1.1, -2.2, 0.4, 0x6898b8);
      mesh.shape('-1.9,-2.1 -1.3,-2.8 0.3,-2.8 0.9,-2.1', 0xd86c58);
      wheel(mesh.at(-0.5, -1.1, 0.75), 8, 0.05, CREAM);
      const load = mesh.at(3.35, -6.6).with({ bend: 0.04, swingsPerSecond: 0.3 });
      load.rect(-0.025, 0, 0.025, 1.3, CREAM);
      load.line('-0.8,2.3 0,1.3 0.8,2.3', 0.05, CREAM);
      for (const y of [2.3, 2.6]) load.rect(-1.2, y, 1.2, y + 0.27, y > 2.5 ? DARK_WOOD : WOOD);
    },
  },
};

import { CORAL, CREAM, darken, GOLD, lighten, TEAL, WHITE } from '../../mesh/colour.ts';
import { points } from '../../mesh/mesh-builder.ts';
import { snowman } from '../motifs/ornaments.ts';
import { fir } from '../motifs/trees.ts';
import {
  block,
  BRASS,
  DARK_WOOD,
  every,
  gear,
  IRON,
  LAMPLIGHT,
  litWindow,
  mirrored,
  opening,
  radial,
  smoke,
  STONE,
  WOOD,
} from './parts.ts';
import { leaving, type Props } from './prop.ts';

const SNOW = 0xf2f7ff;
const SNOW_SHADE = 0xbccbf0;
const SNOWFALL_SECONDS = 0.9;
const SNOW_ON_BRANCH = points('0.4,-2.3 0.8,-2.45 1.2,-2.52 -0.5,-2.85 -0.9,-3.02');

export const PROPS: Props<'frost'> = {
  fir: { height: 4, paint: fir(0x468ba0, SNOW) },
  branch: {
    height: 3.6,
    paint(mesh) {
      mesh.line('0,0.3 0.08,-1.6 -0.05,-3.6', 0.32, DARK_WOOD, 0.08);
      mesh.line('0.05,-1.9 0.7,-2.3 1.5,-2.42', 0.16, DARK_WOOD, 0.05);
      mesh.line('0,-2.4 -0.6,-2.8 -1.2,-2.95', 0.13, DARK_WOOD, 0.04);
    },
    startled: {
      seconds: SNOWFALL_SECONDS,
      still: (mesh) => SNOW_ON_BRANCH.forEach(([x, y]) => mesh.oval(x, y, 0.32, 0.17, SNOW)),
      moving: (mesh, rng) =>
        SNOW_ON_BRANCH.forEach(([x, y]) =>
          every(0.15, -0.15, 0.15, (apart) =>
            leaving(
              mesh.at(x + apart, y),
              [apart * 3, rng.between(2.2, 3.6)],
              SNOWFALL_SECONDS,
            ).disc(0, 0, rng.between(0.08, 0.18), SNOW),
          ),
        ),
    },
  },
  snowman: { height: 1.1, paint: snowman(SNOW_SHADE) },
  igloo: {
    height: 2.4,
    light: [-0.5, 5],
    paint(mesh) {
      mesh.dome(0, 0.2, 2.1, 2.6, SNOW_SHADE);
      mesh.dome(-0.12, 0.2, 1.92, 2.52, SNOW);
      points('1.95,-0.6 1.68,-1.25 1.15,-1.85').forEach(([half, y], row) => {
        mesh.rect(-half, y, half, y + 0.04, SNOW_SHADE);
        every(0.8, 0.4 - half + row * 0.1, half - 0.3, (x) =>
          mesh.rect(x, y, x + 0.04, y + 0.6, SNOW_SHADE),
        );
      });
      opening(mesh.at(0.4, 0.1), 0.75, 1.5, SNOW_SHADE);
      opening(mesh.at(0.4, 0.1).with({ emissive: 1 }), 0.5, 1.22, LAMPLIGHT);
    },
  },
  cabin: {
    height: 4.5,
    light: [-1.3, 5],
    paint(mesh) {
      smoke(mesh.at(-1.2, -4.3), SNOW);
      block(mesh.at(-1.2, 0), 0.3, -4.2, -2.5, STONE);
      mesh.shape('-2,-2.3 0,-4 2,-2.3', DARK_WOOD);
      every(0.4, -2.2, 0.2, (y, i) => {
        mesh.rect(-2.1, y - 0.21, 2.1, y + 0.21, darken(WOOD, (i % 2) * 0.14));
        mirrored(mesh, (half) => half.disc(2.1, y, 0.2, lighten(WOOD, 0.3)));
      });
      mirrored(mesh, (half) => {
        half.line('0,-4.1 2.6,-2.15', 0.55, SNOW);
        half.disc(2.6, -2.15, 0.28, SNOW);
      });
      mesh.disc(0, -4.08, 0.3, SNOW);
      opening(mesh.at(0.9, 0.1), 0.48, 1.75, 0xa84858);
      litWindow(mesh.at(-0.8, -0.8), DARK_WOOD);
    },
  },
  sled: {
    height: 1,
    paint(mesh) {
      mesh.line('-0.9,-0.05 0.7,-0.05 1,-0.25 0.95,-0.55', 0.08, IRON);
      for (const x of [-0.55, 0.4]) mesh.rect(x, -0.4, x + 0.08, -0.05, IRON);
      mesh.shape('-0.9,-0.95 -0.6,-0.6 0.7,-0.55 0.6,-0.32 -0.75,-0.32', 0xd05860);
    },
  },
  skis: {
    height: 1.8,
    paint: (mesh) => {
      mesh.line('-0.35,0.2 0.25,-1.6 0.42,-1.78', 0.14, TEAL, 0.1);
      mesh.line('0.35,0.2 -0.25,-1.6 -0.42,-1.78', 0.14, darken(TEAL, 0.15), 0.1);
      mesh.dome(0, 0, 0.6, 0.22, SNOW);
    },
  },
  logs: {
    height: 1.5,
    paint(mesh) {
      for (const [x, y] of points('-0.56,-0.25 0,-0.25 0.56,-0.25 -0.28,-0.73 0.28,-0.73 0,-1.2')) {
        mesh.disc(x, y, 0.3, DARK_WOOD);
        mesh.disc(x, y, 0.22, 0xe0b888);
        mesh.disc(x, y, 0.08, WOOD);
      }
      mesh.oval(0, -1.46, 0.32, 0.13, SNOW);
    },
  },
  cairn: {
    height: 1.8,
    paint(mesh, rng) {
      every(0.36, 0.15, 1.6, (up, i) =>
        mesh.oval(rng.around(0.06), -up, 0.65 - up * 0.28, 0.22, darken(STONE, (i % 2) * 0.15)),
      );
      mesh.oval(0, -1.75, 0.2, 0.09, SNOW);
    },
  },
  gifts: {
    height: 1,
    paint(mesh) {
      for (const [x, size, paper] of [
        [0.45, 0.65, TEAL],
        [-0.2, 1, CORAL],
      ] as const) {
        const gift = mesh.at(x, 0, size);
        mirrored(gift, (half) => half.oval(0.15, -0.8, 0.17, 0.09, CREAM, -0.5));
        block(gift, 0.4, -0.72, 0.1, paper);
        gift.rect(-0.06, -0.72, 0.06, 0.1, CREAM);
      }
    },
  },
  clock: {
    height: 2,
    light: [-1, 3.5],
    paint(mesh) {
      const face = mesh.at(0, -1).with({ emissive: 0.5 });
      face.disc(0, 0, 1, BRASS);
      face.disc(0, 0, 0.94, 0x7c6890);
      gear(face.at(-0.2, 0.15, 0.36), 0.04, 0x9880a0);
      gear(face.at(0.3, -0.14, 0.25), -0.06, 0x9880a0);
      face.arc(0, 0, 0.77, 0.28, 0xb8a4b0);
      radial(face, 12, 0, (mark, i) =>
        mark.rect(-0.012 - (i % 3 ? 0 : 0.014), -0.87, 0.012 + (i % 3 ? 0 : 0.014), -0.68, IRON),
      );
      face.turned(0.85, 1 / 240).shape('0,0.1 -0.05,-0.3 0,-0.5 0.05,-0.3', lighten(BRASS, 0.2));
      face.turned(0.1, 1 / 20).shape('0,0.14 -0.035,-0.45 0,-0.8 0.035,-0.45', lighten(BRASS, 0.2));
      face.disc(0, 0, 0.05, BRASS);
    },
  },
  throne: {
    height: 5,
    paint(mesh) {
      const ice = 0x98b8ec;
      for (const [x, top] of points('-1.3,-3 1.3,-3 -0.7,-4.1 0.7,-4.1 0,-5')) {
        mesh.at(x, 0).shape(
          [
            [-0.4, 0],
            [-0.42, top + 0.6],
            [0, top],
            [0.42, top + 0.6],
            [0.4, 0],
          ],
          lighten(ice, -top * 0.08),
        );
      }
      opening(mesh.at(0, -1), 0.7, 2.3, 0x8860b0);
      mesh.disc(0, -3.9, 0.2, GOLD);
      block(mesh, 1.5, -1.1, 0, ice);
      block(mesh, 2.3, -0.4, 0.2, darken(ice, 0.1));
      mesh.oval(0, -1.12, 0.95, 0.18, WHITE);
    },
  },
};

import { CREAM, darken, lighten, mix, WHITE } from '../../mesh/colour.ts';
import { crystals } from '../motifs/ornaments.ts';
import { toadstool } from '../motifs/trees.ts';
import { block, DARK_WOOD, every, IRON, mirrored, wheel, WOOD } from './parts.ts';
import type { Props } from './prop.ts';

const BONE = 0xd8c8b8;
const SANDSTONE = 0xb89070;
/** Dull, so that a beam is not taken for a platform. */
const PIT_PROP = 0x64485c;
const HOLLOW = 0x342848;

export const PROPS: Props<'cavern'> = {
  toadstool: { height: 2.6, light: [-1.6, 4], paint: toadstool(0x98a4cc, 0xa868c0, 0x9cffd8) },
  crystal: {
    height: 1.1,
    light: [-0.5, 4],
    paint: (mesh, rng) =>
      crystals([0xffa8ec, 0xc4a8ff, 0x90f0ff], 0x584ca4)(mesh.with({ emissive: 0.9 }), rng),
  },
  cart: {
    height: 1.6,
    paint(mesh) {
      mesh.rect(-1.8, -0.12, 1.8, 0.1, IRON);
      every(0.36, -0.55, 0.55, (x, i) =>
        mesh
          .with({ emissive: 0.6 })
          .disc(x, -1.25 - (i % 2) * 0.12, 0.27, i % 2 ? 0xb49cf0 : 0x7c88c8),
      );
      mesh.shape('-0.95,-1.2 0.95,-1.2 0.72,-0.35 -0.72,-0.35', 0xb07060);
      mesh.rect(-1.02, -1.28, 1.02, -1.12, 0xd09078);
      mirrored(mesh, (half) => wheel(half.at(0.45, -0.35, 0.28), 4, 0, lighten(IRON, 0.3)));
    },
  },
  frame: {
    paint(mesh, _, [width, height]) {
      const x = width / 2 - 0.25;
      mirrored(mesh, (half) => {
        half.segment(x, 1.2 - height, x - 1, 0.2 - height, 0.2, darken(PIT_PROP, 0.2));
        block(half.at(x, 0), 0.19, -height, 0.6, PIT_PROP);
      });
      mesh.rect(-x - 0.5, -height, x + 0.5, 0.38 - height, PIT_PROP);
      mirrored(mesh, (half) => half.disc(x, 0.19 - height, 0.07, IRON));
    },
  },
  winch: {
    height: 6,
    paint(mesh) {
      wheel(mesh.at(0, -4.6, 1.4), 8, 0.08, 0xb87868);
      mirrored(mesh, (half) => {
        half.line('0,-4.6 1.4,0.4', 0.26, WOOD);
        half.line('-0.65,-2.3 1.2,-0.4', 0.12, DARK_WOOD);
      });
      mesh.rect(-0.8, -2.45, 0.8, -2.25, WOOD);
      mesh.rect(1.3, -4.6, 1.35, 0.3, CREAM);
      mesh.disc(0, -4.6, 0.2, IRON);
    },
  },
  ribs: {
    height: 5,
    paint(mesh) {
      every(1.15, -3.45, 3.45, (x) => {
        const tall = 1 - (x / 5.5) ** 2;
        mesh
          .at(x, 0, 1, tall)
          .line('0,-4.6 -0.55,-4 -0.85,-3 -0.85,-1.6 -0.45,0.6', 0.4, darken(BONE, 0.15), 0.16);
      });
      every(0.575, -4.6, 4.6, (x, i) =>
        mesh.oval(x, -4.6 * (1 - (x / 5.5) ** 2), 0.3, i % 2 ? 0.24 : 0.38, BONE, x * 0.25),
      );
    },
  },
  skull: {
    height: 2,
    paint(mesh) {
      mesh.line('-0.6,-1.3 -1.3,-1.6 -1.55,-2.3', 0.42, darken(BONE, 0.15), 0.04);
      mesh.oval(-0.3, -0.85, 1, 0.85, BONE);
      mesh.shape('0,-1.5 1.7,-0.95 1.8,-0.35 0,-0.2', BONE);
      every(0.3, 0.4, 1.6, (x) => mesh.oval(x, -0.25, 0.1, 0.24, lighten(BONE, 0.3)));
      mesh.oval(-0.05, -0.98, 0.33, 0.28, HOLLOW, 0.3);
      mesh.oval(1.42, -0.8, 0.12, 0.07, HOLLOW);
    },
  },
  idol: {
    height: 4,
    light: [-2.6, 4],
    paint(mesh) {
      const carving = darken(SANDSTONE, 0.35);
      block(mesh, 1.3, -0.5, 0.6, darken(SANDSTONE, 0.12));
      block(mesh, 1.05, -3.4, -0.5, SANDSTONE);
      every(0.55, -1.1, 1.1, (x) => mesh.oval(x, -3.5, 0.26, 0.5, 0x5ca8a0, x * 0.3));
      mesh.rect(-1.25, -3.5, 1.25, -3.1, lighten(SANDSTONE, 0.15));
      mirrored(mesh, (half) => {
        half.disc(1.15, -2.1, 0.3, 0x5ca8a0);
        half.disc(0.48, -2.5, 0.33, carving);
        half.with({ emissive: 1 }).disc(0.48, -2.5, 0.14, 0x90f8d8);
      });
      mesh.shape('0,-2.4 0.25,-1.7 -0.25,-1.7', carving);
      mesh.rect(-0.6, -1.4, 0.6, -0.95, carving);
      every(0.4, -0.4, 0.4, (x) => mesh.rect(x - 0.13, -1.4, x + 0.13, -1.2, SANDSTONE));
    },
  },
  urn: {
    height: 1.3,
    paint(mesh) {
      const clay = 0xc07c64;
      mirrored(mesh, (half) => half.arc(0.32, -0.92, 0.17, 0.06, darken(clay, 0.15)));
      mesh.shape('-0.28,-1.3 0.28,-1.3 0,-0.6', clay);
      mesh.oval(0, -0.48, 0.42, 0.52, clay);
      mesh.line('-0.38,-0.5 -0.2,-0.65 0,-0.5 0.2,-0.65 0.38,-0.5', 0.07, CREAM);
    },
  },
  web: {
    hangs: true,
    height: 2,
    paint(mesh) {
      const silk = mesh.faded(0.45);
      every(0.52, -1.3, 1.3, (angle) =>
        silk.segment(0, 0, Math.sin(angle) * 2, Math.cos(angle) * 2, 0.025, WHITE),
      );
      every(0.5, 0.6, 1.6, (radius) => silk.arc(0, 0, radius, 0.025, WHITE, 0.25, 0.75));
    },
  },
  kelp: {
    paint: (mesh, rng, [width, height]) =>
      every(0.7, 0.3 - width / 2, width / 2, (x) => {
        const plant = mesh
          .at(x, 0.2)
          .with({ bend: 0.06, swingsPerSecond: 0.22, phase: rng.between(0, 1) });
        const colour = rng.pick([0x38a888, 0x58c080]);
        every(0.4, 0.2, height * rng.between(0.6, 1), (up, i) =>
          plant.oval(i % 2 ? 0.12 : -0.12, -up, 0.13, 0.38, colour, i % 2 ? 0.45 : -0.45),
        );
      }),
  },
  coral: {
    height: 1.5,
    paint(mesh, rng) {
      const colour = rng.pick([0xf898b8, 0xf8b880, 0xc8a0f8]);
      every(0.35, -0.7, 0.7, (x, i) => {
        const top = -rng.between(1.1, 1.4) + Math.abs(x) * 0.7;
        const branch = darken(colour, (i % 2) * 0.14);
        mesh.line(
          [
            [0, 0.3],
            [x * 0.8, top * 0.45],
            [x, top],
          ],
          0.2,
          branch,
        );
        mesh.disc(x, top, 0.14, lighten(branch, 0.25));
      });
    },
  },
  wreck: {
    height: 7,
    paint(upright) {
      const mesh = upright.turned(-0.025);
      const hull = mix(DARK_WOOD, 0x305c88, 0.3);
      mesh.rect(0.3, -7, 0.55, -2, hull);
      mesh.rect(-1.3, -6.2, 2.2, -6.05, hull);
      mesh.shape('-1.2,-6.05 2.1,-6.05 2,-4.4 1.3,-4.9 0.7,-3.8 0,-4.7 -1,-4.1', 0x9cb8c8);
      mesh.rect(-4.4, -3.6, -2, -2, hull);
      mesh.line('4,-2.4 6,-3.4', 0.2, hull, 0.08);
      mesh.shape('-4.4,-2.4 4.6,-2.6 3,0.8 -3.6,0.8', hull);
      every(0.7, -2.3, -0.2, (y) =>
        mesh.rect(-3.8, y, 3.2 - y * 0.45, y + 0.06, lighten(hull, 0.18)),
      );
      every(1.5, -2.6, 2, (x) => mesh.disc(x, -1.6, 0.28, HOLLOW));
    },
  },
};

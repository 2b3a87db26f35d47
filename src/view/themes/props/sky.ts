import { CORAL, CREAM, darken, GOLD, lighten, TEAL, WHITE } from '../../mesh/colour.ts';
import { points } from '../../mesh/mesh-builder.ts';
import { cloud } from '../motifs/air.ts';
import { balloon } from '../motifs/landmarks.ts';
import { tree } from '../motifs/trees.ts';
import { block, BRASS, CLOTHS, DARK_WOOD, every, IRON, mirrored, radial, WOOD } from './parts.ts';
import type { Props } from './prop.ts';

const MARBLE = 0xeee4ec;
const STALK = 0x58bc90;

export const PROPS: Props<'sky'> = {
  blossom: { height: 4, paint: tree(0xa07a8c, 0xffb4d2, 0xee8fc0) },
  cloud: { height: 1.8, paint: cloud(WHITE, 0xdcd4f4) },
  balloon: { height: 4, paint: (mesh, rng) => balloon(CREAM)(mesh.at(0, -2.6, 2), rng) },
  airship: {
    height: 5,
    paint(mesh) {
      const ship = mesh.with({ bob: [0, 0.12], swingsPerSecond: 0.12 });
      const canvas = 0xf4dcc8;
      for (const x of [-1.2, 0, 1.2]) ship.segment(x * 1.4, -2.5, x, -0.8, 0.04, DARK_WOOD);
      ship.shape('-2.6,-3.4 -4.4,-4.7 -4,-3.4 -4.4,-2.1', 0xe08880);
      ship.oval(0, -3.4, 3.7, 1.5, canvas);
      ship.oval(0, -3.4, 3.7, 0.95, 0xe8988c);
      ship.oval(0, -3.4, 3.7, 0.4, canvas);
      ship.shape('-1.7,-1 2,-1.1 1.3,-0.1 -1.3,-0.1', WOOD);
      every(0.7, -0.7, 0.7, (x) => ship.disc(x, -0.6, 0.14, CREAM));
      radial(ship.at(-1.9, -0.6), 3, 0.9, (blade) => blade.oval(0, -0.3, 0.09, 0.3, CREAM));
    },
  },
  pinwheel: {
    height: 3,
    paint(mesh) {
      mesh.rect(-0.04, -2.2, 0.04, 0.2, CREAM);
      radial(mesh.at(0, -2.2), 4, 0.35, (vane, i) =>
        vane.shape('0,0 0,-0.8 0.42,-0.38', lighten(CLOTHS[i] ?? GOLD, 0.2)),
      );
      mesh.disc(0, -2.2, 0.08, CREAM);
    },
  },
  kite: {
    height: 6,
    paint(mesh, rng) {
      const flying = mesh.with({ bend: 0.04, swingsPerSecond: 0.25 });
      flying.line('0,0.1 0.9,-1.6 1.6,-3.4 2,-5.1', 0.025, WHITE);
      flying.shape('2.3,-6 2.65,-5.1 1.7,-4.3 1.5,-5.5', rng.pick([CORAL, TEAL]));
      flying.shape('2.3,-6 2.65,-5.1 1.7,-4.3', CREAM);
      for (const [x, y] of points('1.85,-4 2.15,-3.7 2.55,-3.6'))
        flying.oval(x, y, 0.14, 0.06, GOLD, 0.9);
    },
  },
  bell: {
    hangs: true,
    height: 2,
    paint(mesh) {
      const bell = mesh.with({ bend: 0.1, swingsPerSecond: 0.25, emissive: 0.4 });
      bell.rect(-0.05, -0.2, 0.05, 0.5, IRON);
      bell.disc(0, 1.8, 0.16, darken(BRASS, 0.35));
      bell.disc(0, 0.85, 0.5, BRASS);
      bell.shape('-0.5,0.85 0.5,0.85 0.58,1.4 0.8,1.7 -0.8,1.7 -0.58,1.4', BRASS);
      bell.oval(-0.26, 0.95, 0.07, 0.32, lighten(BRASS, 0.45), 0.15);
      bell.rect(-0.82, 1.62, 0.82, 1.75, lighten(BRASS, 0.2));
    },
  },
  harp: {
    height: 4,
    light: [-2, 4],
    paint(dim) {
      const mesh = dim.with({ emissive: 0.45 });
      every(0.25, -0.6, 1.15, (x) =>
        mesh.segment(x, -3.5 + (x + 0.9) * 0.25, x, -0.3 - (x + 0.6) * 1.35, 0.025, CREAM),
      );
      mesh.line('-0.9,-3.7 -0.3,-3.75 0.3,-3.25 0.9,-3.05 1.4,-3.2', 0.26, BRASS);
      mesh.line('-0.65,-0.1 1.4,-3.2', 0.42, darken(BRASS, 0.12), 0.2);
      block(mesh.at(-0.9, 0), 0.13, -3.8, 0, BRASS);
      mesh.disc(-0.9, -3.82, 0.22, lighten(BRASS, 0.2));
      block(mesh.at(-0.6, 0), 0.65, -0.3, 0.1, BRASS);
    },
  },
  organ: {
    height: 6,
    paint(mesh) {
      every(0.55, -2.2, 2.2, (x) => {
        const pipe = mesh.at(x, 0);
        block(pipe, 0.23, -6 + Math.abs(x) * 1.3, -1, 0xd0b890);
        pipe.dome(0, -1.9, 0.13, 0.26, IRON);
      });
      block(mesh, 2.6, -1.4, 0.2, DARK_WOOD);
      mesh.rect(-1.8, -1.1, 1.8, -0.75, CREAM);
      every(0.3, -1.65, 1.65, (x) => mesh.rect(x - 0.05, -1.1, x + 0.05, -0.9, IRON));
    },
  },
  daisy: {
    height: 3,
    paint(mesh, rng) {
      const [lean, petal] = [rng.around(0.3), rng.pick([WHITE, 0xffb0d0, 0xc8b0ff])];
      mesh.line(
        [
          [0, 0.2],
          [-lean * 0.3, -1.1],
          [lean, -2.3],
        ],
        0.08,
        STALK,
      );
      mirrored(mesh, (half) => half.oval(0.28, -0.5, 0.4, 0.11, STALK, -0.8));
      const head = mesh.at(lean, -2.3).with({ bob: [0.02, 0] });
      radial(head, 10, 0, (arm, i) => arm.oval(0, -0.42, 0.14, 0.3, darken(petal, (i % 2) * 0.07)));
      head.disc(0, 0, 0.23, 0xf0b060);
    },
  },
  hive: {
    height: 1.8,
    paint(mesh) {
      points('0.8,-0.2 0.78,-0.56 0.68,-0.92 0.52,-1.26 0.3,-1.55').forEach(([half, y], i) =>
        mesh.oval(0, y, half, 0.26, i % 2 ? 0xdca850 : 0xecc068),
      );
      mesh.dome(0, -0.1, 0.2, 0.34, DARK_WOOD);
    },
  },
  nest: {
    height: 2,
    paint(mesh, rng) {
      for (const x of [-0.7, 0.7, 0])
        mesh.oval(x, -1.25, 0.42, 0.58, x ? 0xb8dce8 : 0xd8f0f4, x * 0.3);
      mesh.at(0, -1, 1, -1).dome(0, 0, 1.9, 1.15, DARK_WOOD);
      every(0.12, -1.5, 1.5, (x) =>
        mesh.oval(
          x,
          -rng.between(0.25 + Math.abs(x) * 0.3, 1.05),
          0.6,
          0.04,
          rng.pick([WOOD, 0xc89c68]),
          rng.around(0.4),
        ),
      );
    },
  },
  statue: {
    height: 4,
    paint(mesh) {
      const shade = darken(MARBLE, 0.14);
      mirrored(mesh, (half) =>
        every(0.3, 0.2, 1.1, (angle) =>
          half.oval(
            0.95 - angle * 0.15,
            -2.2 - angle * 0.75,
            0.85,
            0.18,
            angle > 0.6 ? MARBLE : shade,
            -angle + 0.2,
          ),
        ),
      );
      block(mesh, 0.6, -1.3, 0.2, shade);
      block(mesh, 0.8, -1.45, -1.2, MARBLE);
      mesh.oval(0, -2.2, 0.48, 0.8, MARBLE);
      mesh.disc(0, -3.15, 0.36, MARBLE);
      mesh.shape('-0.12,-3.12 0.12,-3.12 0,-2.85', BRASS);
      mirrored(mesh, (half) => half.disc(0.16, -3.22, 0.045, IRON));
    },
  },
};

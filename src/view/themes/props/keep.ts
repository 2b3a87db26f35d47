import { CREAM, darken, lighten, mix } from '../../mesh/colour.ts';
import type { MeshBuilder } from '../../mesh/mesh-builder.ts';
import {
  block,
  BRASS,
  CLOTHS,
  DARK_WOOD,
  every,
  flame,
  IRON,
  LAMPLIGHT,
  litWindow,
  mirrored,
  opening,
  smoke,
} from './parts.ts';
import type { Props } from './prop.ts';

const STEEL = 0x9c9cbc;
const MASONRY = 0x645c84;
const CRIMSON = 0xa83c5c;

function shield(mesh: MeshBuilder): void {
  const outline = '-0.5,-0.55 0.5,-0.55 0.48,0.1 0,0.6 -0.48,0.1';
  mesh.shape(outline, BRASS);
  mesh.at(0, 0, 0.84).shape(outline, CRIMSON);
  mesh.line('-0.3,0.1 0,-0.2 0.3,0.1', 0.13, BRASS);
}

export const PROPS: Props<'keep'> = {
  brazier: {
    height: 2.8,
    light: [-2.2, 7],
    paint(mesh) {
      flame(mesh.at(0, -1.75, 1.5));
      mirrored(mesh, (half) => half.line('0,-1.5 0.12,-0.6 0.45,0.1', 0.1, IRON));
      mesh.shape('-0.55,-1.9 0.55,-1.9 0.25,-1.45 -0.25,-1.45', lighten(IRON, 0.15));
    },
  },
  armour: {
    height: 2.6,
    paint(mesh) {
      mesh.rect(0.62, -2.6, 0.68, 0, DARK_WOOD);
      mesh.dome(0.65, -2.2, 0.2, 0.35, STEEL);
      mirrored(mesh, (half) => {
        half.rect(0.06, -1, 0.3, -0.2, darken(STEEL, 0.15));
        half.disc(0.4, -1.55, 0.2, darken(STEEL, 0.15));
      });
      mesh.shape('-0.42,-1.7 0.42,-1.7 0.3,-0.9 -0.3,-0.9', STEEL);
      mesh.oval(-0.12, -2.35, 0.24, 0.11, CRIMSON, -0.4);
      opening(mesh.at(0, -1.7), 0.25, 0.6, STEEL);
      mesh.rect(-0.18, -2.02, 0.18, -1.95, darken(IRON, 0.5));
      block(mesh, 0.55, -0.25, 0.1, MASONRY);
    },
  },
  shield: {
    height: 1.6,
    paint(mesh) {
      mirrored(mesh, (half) => half.line('-0.7,-0.1 0.75,-1.55', 0.1, STEEL, 0.04));
      shield(mesh.at(0, -0.8));
    },
  },
  grille: {
    height: 2,
    paint(mesh) {
      opening(mesh, 0.75, 2, MASONRY);
      opening(mesh.at(0, -0.12).with({ emissive: 0.7 }), 0.6, 1.73, 0xb84c38);
      every(0.3, -0.45, 0.45, (x) => mesh.rect(x - 0.04, -1.85, x + 0.04, -0.1, darken(IRON, 0.4)));
      mesh.rect(-0.6, -0.95, 0.6, -0.87, darken(IRON, 0.4));
    },
  },
  chandelier: {
    hangs: true,
    height: 2.6,
    light: [2, 8],
    paint(mesh) {
      mesh.rect(-0.03, -0.2, 0.03, 2.3, IRON);
      mesh.arc(0, 1.2, 1.25, 0.1, BRASS, 0.34, 0.66);
      every(0.52, -1.04, 1.04, (x) => {
        const candle = mesh.at(x, 2.4 - x * x * 0.5);
        candle.rect(-0.05, -0.4, 0.05, 0, CREAM);
        flame(candle.at(0, -0.38, 0.4));
      });
    },
  },
  gargoyle: {
    height: 2.4,
    paint(mesh) {
      const stone = lighten(MASONRY, 0.15);
      mirrored(mesh, (half) => {
        half.shape('0.2,-1.5 0.95,-2.3 1.15,-1.2 0.8,-1.4 0.4,-0.9', MASONRY);
        half.shape('0.1,-2 0.4,-2.35 0.33,-1.8', stone);
      });
      mesh.oval(0, -1.15, 0.42, 0.55, stone);
      mesh.disc(0, -1.8, 0.34, stone);
      mirrored(mesh, (half) =>
        half.with({ emissive: 1 }).oval(0.14, -1.83, 0.07, 0.04, LAMPLIGHT, -0.4),
      );
      block(mesh, 0.55, -0.7, 0.2, MASONRY);
    },
  },
  'stained-glass': {
    height: 4,
    light: [-2, 5],
    paint(mesh, rng) {
      opening(mesh, 1.1, 4, darken(IRON, 0.4));
      const pane = (): number => mix(rng.pick(CLOTHS), MASONRY, 0.35);
      const glass = mesh.with({ emissive: 0.9 });
      every(0.65, -0.65, 0.65, (x) =>
        every(0.62, -2.6, -0.7, (y) => glass.rect(x - 0.28, y, x + 0.28, y + 0.55, pane())),
      );
      every(0.25, -0.25, 0, (from) =>
        glass.arc(0, -2.8, 0.68, 0.5, pane(), from + 0.01, from + 0.24),
      );
      glass.dome(0, -2.75, 0.34, 0.38, LAMPLIGHT);
    },
  },
  lavafall: {
    light: [-1, 7],
    paint(mesh, rng, [width, height]) {
      // Duller than lava that can be touched.
      const [lava, half] = [mesh.with({ emissive: 0.6 }), width / 2 - 0.2];
      lava.rect(-half, -height, half, 0, 0xb04838);
      lava.rect(-half * 0.5, -height, half * 0.4, 0, 0xc86040);
      const fall = Math.min(2, height / 2);
      every(0.7, 0.6 - height, -fall - 0.6, (y) =>
        lava
          .with({ travel: [0, fall], tripsPerSecond: 0.3, phase: rng.between(0, 1) })
          .oval(rng.around(half - 0.1), y, 0.08, 0.5, 0xe89050),
      );
      mesh.rect(-half - 0.2, -height, half + 0.2, 0.4 - height, MASONRY);
    },
  },
  anvil: {
    height: 1.2,
    paint(mesh) {
      block(mesh, 0.42, -0.5, 0.1, DARK_WOOD);
      mesh.shape('-0.35,-0.5 -0.15,-0.95 0.15,-0.95 0.35,-0.5', darken(STEEL, 0.3));
      mesh.shape('-0.5,-1.2 0.85,-1.2 0.35,-0.88 -0.45,-0.88', darken(STEEL, 0.15));
    },
  },
  cauldron: {
    height: 1.6,
    light: [-1.2, 4],
    paint(mesh) {
      smoke(mesh.at(0, -1.4, 0.7), 0xa8e890);
      mirrored(mesh, (half) => half.line('0.4,-0.4 0.6,0.1', 0.14, IRON));
      mesh.oval(0, -0.8, 0.8, 0.62, IRON);
      mesh.with({ emissive: 1 }).dome(0, -1.3, 0.58, 0.18, 0xa8e890);
      mesh.rect(-0.72, -1.35, 0.72, -1.2, lighten(IRON, 0.2));
    },
  },
  cage: {
    hangs: true,
    height: 3,
    paint(mesh) {
      const [cage, bars] = [mesh.with({ bend: 0.04, swingsPerSecond: 0.3 }), lighten(IRON, 0.2)];
      cage.rect(-0.03, -0.2, 0.03, 1.2, bars);
      cage.arc(0, 1.8, 0.6, 0.07, bars, -0.25, 0.25);
      every(0.3, -0.6, 0.6, (x) =>
        cage.rect(x - 0.03, 1.8 - Math.sqrt(Math.max(0, 0.36 - x * x)), x + 0.03, 2.9, bars),
      );
      for (const y of [1.8, 2.85]) cage.rect(-0.66, y, 0.66, y + 0.1, bars);
    },
  },
  turret: {
    height: 9,
    paint(mesh) {
      mesh.rect(-0.03, -9, 0.03, -8, IRON);
      mesh.at(0, -8.8).with({ flap: 0.2 }).shape('0,-0.2 0.8,0 0,0.2', CRIMSON);
      block(mesh, 1.1, -5, 0.5, MASONRY);
      block(mesh, 1.4, -5.6, -4.6, lighten(MASONRY, 0.08));
      mesh.shape('-1.65,-5.55 0,-8.3 1.65,-5.55', darken(CRIMSON, 0.25));
      litWindow(mesh.at(-0.1, -3), IRON);
    },
  },
};

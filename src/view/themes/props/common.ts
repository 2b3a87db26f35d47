import { CORAL, CREAM, darken, GOLD, lighten, mix, WHITE } from '../../mesh/colour.ts';
import type { MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { CellRng } from '../../mesh/noise.ts';
import {
  block,
  CLOTHS,
  DARK_WOOD,
  every,
  flame,
  IRON,
  LAMPLIGHT,
  litWindow,
  mirrored,
  smoke,
  STONE,
  WOOD,
} from './parts.ts';
import { leaving, type Props } from './prop.ts';

const BIRD_FLIGHT_SECONDS = 1.8;
const BIRDS = [
  [-0.55, 0x7ca4e0],
  [0.05, 0xc89878],
  [0.6, 0x7ca4e0],
] as const;

function lampHead(mesh: MeshBuilder): void {
  mesh.faded(0.4).glow(0, 0, 1.2, 1.2, LAMPLIGHT);
  mesh.with({ emissive: 1 }).shape('-0.21,-0.22 0.21,-0.22 0.15,0.24 -0.15,0.24', LAMPLIGHT);
  mesh.with({ emissive: 1 }).oval(0, 0.03, 0.07, 0.12, CREAM);
  mesh.shape('-0.3,-0.2 0,-0.46 0.3,-0.2', IRON);
  mesh.rect(-0.19, 0.22, 0.19, 0.3, IRON);
}

function birdBody(mesh: MeshBuilder, colour: number): void {
  mesh.shape('-0.1,-0.2 -0.32,-0.28 -0.12,-0.08', darken(colour, 0.2));
  mesh.oval(0, -0.14, 0.17, 0.13, colour);
  mesh.shape('0.18,-0.32 0.31,-0.27 0.18,-0.23', GOLD);
  mesh.disc(0.11, -0.27, 0.1, colour);
  mesh.oval(0.06, -0.1, 0.1, 0.07, CREAM);
  mesh.disc(0.14, -0.29, 0.02, IRON);
}

function barrel(mesh: MeshBuilder): void {
  mesh.shape(
    '-0.3,0.05 -0.4,-0.3 -0.4,-0.65 -0.3,-0.95 0.3,-0.95 0.4,-0.65 0.4,-0.3 0.3,0.05',
    WOOD,
  );
  for (const x of [-0.14, 0.14]) mesh.rect(x - 0.015, -0.95, x + 0.015, 0, DARK_WOOD);
  for (const y of [-0.75, -0.24]) mesh.rect(-0.38, y - 0.04, 0.38, y + 0.04, IRON);
}

function foam(mesh: MeshBuilder, rng: CellRng, half: number): void {
  every(0.45, -half, half, (x) =>
    mesh
      .with({ bob: [0, 0.09], swingsPerSecond: 1.6, phase: rng.between(0, 1) })
      .disc(x, 0, rng.between(0.3, 0.5), 0xf0fcff),
  );
}

export const PROPS: Props<'common'> = {
  lantern: {
    hangs: true,
    height: 1.6,
    light: [1.3, 6.5],
    paint(mesh) {
      const swinging = mesh.with({ bend: 0.04 });
      swinging.rect(-0.025, -0.3, 0.025, 0.9, IRON);
      lampHead(mesh.at(0, 1.3).with({ bob: [0.04, 0] }));
    },
  },
  lamp: {
    height: 3,
    light: [-2.6, 6.5],
    paint(mesh) {
      mesh.line('0,0.3 0,-2.4', 0.15, IRON, 0.08);
      mesh.dome(0, 0, 0.2, 0.35, IRON);
      lampHead(mesh.at(0, -2.6));
    },
  },
  torch: {
    height: 1,
    light: [-0.7, 6],
    paint(mesh) {
      mesh.line('0,0.1 0,-0.5', 0.08, DARK_WOOD, 0.16);
      flame(mesh.at(0, -0.5));
      mesh.rect(-0.17, -0.55, 0.17, -0.43, IRON);
    },
  },
  campfire: {
    height: 1.3,
    light: [-0.6, 8],
    paint(mesh) {
      smoke(mesh.at(0, -1.2), STONE);
      flame(mesh.at(0, -0.1, 1.6));
      mirrored(mesh, (half) => half.line('-0.3,-0.25 0.55,0', 0.18, DARK_WOOD));
      for (const x of [-0.7, 0.7]) mesh.dome(x, 0, 0.22, 0.22, STONE);
    },
  },
  window: { height: 1.1, light: [-0.5, 4], paint: (mesh) => litWindow(mesh, DARK_WOOD) },
  arch: {
    height: 4,
    paint(mesh) {
      mesh.arc(0, -2.4, 1.4, 0.44, STONE, -0.25, 0.25);
      mirrored(mesh, (half) => {
        half.rect(1.18, -2.4, 1.62, 0.2, STONE);
        every(0.8, -2.4, -0.8, (y) => half.rect(1.18, y, 1.62, y + 0.04, darken(STONE, 0.25)));
      });
      mesh.shape('-0.26,-4.1 0.26,-4.1 0.16,-3.5 -0.16,-3.5', lighten(STONE, 0.25));
    },
  },
  barrel: {
    height: 1,
    paint(mesh, rng) {
      barrel(mesh);
      if (rng.chance(0.6)) barrel(mesh.at(0.75, 0, 0.8));
    },
  },
  sacks: {
    height: 1,
    paint(mesh) {
      for (const [x, size] of [
        [0.4, 0.8],
        [-0.2, 1],
      ] as const) {
        const sack = mesh.at(x, 0, size);
        const cloth = darken(0xe8d4a8, 1 - size);
        sack.oval(0, -0.3, 0.38, 0.42, cloth);
        sack.shape('0,-0.55 -0.2,-0.92 0.2,-0.92', cloth);
        sack.rect(-0.12, -0.74, 0.12, -0.67, DARK_WOOD);
      }
    },
  },
  tent: {
    height: 4,
    paint(mesh, rng) {
      const cloth = mix(rng.pick([CORAL, CORAL, 0x8c78d8]), CREAM, 0.15);
      mesh.rect(-0.03, -4, 0.03, -3, DARK_WOOD);
      mesh.at(0, -3.85).with({ flap: 0.2 }).shape('0,-0.15 0.55,0 0,0.15', GOLD);
      every(0.5, -1.75, 1.75, (x, i) => {
        const stripe = i % 2 ? CREAM : cloth;
        mesh.segment(x, 0.2, x, -1.8, 0.52, darken(stripe, 0.14));
        mesh.shape(
          [
            [0, -3.4],
            [x * 1.15 + 0.3, -1.8],
            [x * 1.15 - 0.3, -1.8],
          ],
          stripe,
        );
        mesh.disc(x * 1.15, -1.8, 0.28, stripe);
      });
      mesh.shape('0,-1.5 0.6,0.1 -0.6,0.1', darken(cloth, 0.6));
    },
  },
  bunting: {
    hangs: true,
    paint(mesh, _, [width, height]) {
      const half = width / 2;
      const sag = (x: number): number => 0.1 + (height - 0.3) * (1 - (x / half) ** 2);
      const xs = Array.from({ length: width * 2 + 1 }, (_, i) => i / 2 - half);
      mesh.line(
        xs.map((x) => [x, sag(x)]),
        0.04,
        CREAM,
      );
      xs.slice(1, -1).forEach((x, i) =>
        mesh
          .at(x, sag(x))
          .with({ bend: 0.14, phase: i / 9, emissive: 0.3 })
          .shape('-0.18,0 0.18,0 0,0.44', CLOTHS[i % CLOTHS.length] ?? GOLD),
      );
    },
  },
  banner: {
    hangs: true,
    height: 3,
    paint(mesh) {
      const cloth = mesh.with({ bend: 0.02 });
      cloth.shape('-0.5,0.1 0.5,0.1 0.5,2.5 0,3 -0.5,2.5', 0xa83c5c);
      cloth.line('-0.36,0.1 -0.36,2.42 0,2.8 0.36,2.42 0.36,0.1', 0.05, 0xe8b860);
      cloth.shape('0,0.85 0.24,1.3 0,1.75 -0.24,1.3', 0xe8b860);
      mesh.rect(-0.68, 0.04, 0.68, 0.16, DARK_WOOD);
    },
  },
  chain: {
    paint: (mesh, _, [, height]) =>
      every(0.5, -height, -0.5, (y) => {
        mesh.arc(0, y + 0.14, 0.12, 0.06, IRON);
        mesh.rect(-0.035, y + 0.2, 0.035, y + 0.58, lighten(IRON, 0.2));
      }),
  },
  post: {
    paint(mesh, _, [, height]) {
      block(mesh, 0.15, -height - 0.1, 0.4, WOOD);
      mesh.disc(0, -height - 0.1, 0.15, WOOD);
    },
  },
  pillar: {
    paint(mesh, _, [width, height]) {
      const half = width * 0.36;
      const marble = 0xdcd2e0;
      block(mesh, half, -height, 0, marble);
      for (const x of [-0.55, 0])
        mesh.rect(x * half - 0.02, -height, x * half + 0.02, 0, darken(marble, 0.14));
      for (const y of [-height, -0.3])
        block(mesh, half + 0.16, y - 0.03, y + 0.33, lighten(marble, 0.3));
    },
  },
  trunk: {
    paint(mesh, rng, [width, height]) {
      const half = width * 0.4;
      const bark = 0x80604c;
      mirrored(mesh, (side) =>
        side.shape(
          [
            [0, -1.6],
            [half, -1.6],
            [half + 0.6, 0.4],
            [0, 0.4],
          ],
          bark,
        ),
      );
      block(mesh, half, -height - 0.4, 0, bark);
      every(0.8, 0.8 - height, -0.8, (y) =>
        mesh.oval(rng.around(half * 0.7), y, 0.035, 0.55, darken(bark, 0.25)),
      );
    },
  },
  waterfall: {
    paint(mesh, rng, [width, height]) {
      const half = width / 2 - 0.15;
      mesh.rect(-half, -height, half, 0, 0x84d0f0);
      mesh.rect(-half * 0.6, -height, half * 0.3, 0, 0xa8e4f8);
      const fall = Math.min(2.5, height / 2);
      every(1 / Math.min(width, 3), 0.5 - height, -fall - 0.5, (y) =>
        mesh
          .with({ travel: [0, fall], tripsPerSecond: 1.6, phase: rng.between(0, 1), opacity: 0.8 })
          .oval(rng.around(half - 0.06), y, 0.045, 0.5, WHITE),
      );
      foam(mesh, rng, half + 0.2);
    },
  },
  grass: {
    paint: (mesh, rng, [width, height]) =>
      every(0.17, -width / 2, width / 2, (x) =>
        mesh
          .at(x, 0.1)
          .with({ bend: 0.07, phase: x / 40 })
          .line(
            [
              [0, 0],
              [0, -0.4 * height],
              [rng.around(0.25), -rng.between(0.7, 1.15) * height],
            ],
            0.13,
            rng.pick([0x58b858, 0x78c860, 0x48a060]),
            0.01,
          ),
      ),
  },
  birds: {
    height: 1,
    paint: (mesh) => every(0.3, -0.7, 0.8, (x) => mesh.disc(x, -0.05, 0.025, CREAM)),
    startled: {
      seconds: BIRD_FLIGHT_SECONDS,
      still: (mesh) =>
        BIRDS.forEach(([x, colour]) =>
          birdBody(
            mesh.at(x, -0.02, x > 0.5 ? -1 : 1).with({ bob: [0, 0.015], swingsPerSecond: 1.5 + x }),
            colour,
          ),
        ),
      moving: (mesh) =>
        BIRDS.forEach(([x, colour]) => {
          const bird = leaving(mesh.at(x, 0), [7 + x * 6, -9 + x * 2], BIRD_FLIGHT_SECONDS);
          birdBody(bird, colour);
          bird
            .at(0, -0.2)
            .with({ flap: 1, swingsPerSecond: 7 })
            .shape('0.08,0 -0.34,-0.1 -0.1,0.06', darken(colour, 0.2));
        }),
    },
  },
};

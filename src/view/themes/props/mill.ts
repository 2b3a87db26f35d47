import { CREAM, darken, GOLD, lighten } from '../../mesh/colour.ts';
import type { MeshBuilder } from '../../mesh/mesh-builder.ts';
import {
  block,
  BRASS,
  CLOTHS,
  DARK_WOOD,
  every,
  flame,
  gear,
  IRON,
  mirrored,
  opening,
  radial,
  smoke,
  STONE,
  wheel,
  WOOD,
} from './parts.ts';
import { leaving, type Props } from './prop.ts';

const COPPER = 0xc07858;
const CUCKOO_SECONDS = 1.2;

function dial(mesh: MeshBuilder, turnsPerSecond: number): void {
  mesh.disc(0, 0, 1, BRASS);
  mesh.disc(0, 0, 0.8, CREAM);
  radial(mesh, 8, 0, (mark) => mark.rect(-0.04, -0.72, 0.04, -0.55, IRON));
  mesh.turned(0.15, turnsPerSecond).shape('-0.08,0.15 0,-0.65 0.08,0.15', 0xc04850);
}

export const PROPS: Props<'mill'> = {
  gear: {
    height: 2,
    paint: (mesh, rng) => gear(mesh.at(0, -1), rng.pick([-0.07, 0.07]), rng.pick([BRASS, COPPER])),
  },
  pendulum: {
    hangs: true,
    height: 5,
    paint(mesh) {
      mesh
        .with({ bend: 0.25, swingsPerSecond: 0.25 })
        .rect(-0.05, 0, 0.05, 4.3, darken(BRASS, 0.2));
      const bob = mesh.with({ bob: [1.075, 0], swingsPerSecond: 0.25 });
      bob.disc(0, 4.3, 0.65, BRASS);
      bob.arc(0, 4.3, 0.42, 0.06, lighten(BRASS, 0.3));
      mesh.disc(0, 0.1, 0.25, IRON);
    },
  },
  piston: {
    height: 3.5,
    paint(mesh) {
      const rod = mesh.with({ bob: [0, 0.55], swingsPerSecond: 0.6 });
      block(rod, 0.13, -2.8, -0.7, STONE);
      rod.disc(0, -2.8, 0.28, BRASS);
      block(mesh, 0.5, -1.7, 0.2, COPPER);
      for (const y of [-1.8, -0.3]) block(mesh, 0.62, y, y + 0.24, BRASS);
    },
  },
  pipe: {
    paint(mesh, _, [width, height]) {
      const length = Math.max(width, height);
      const centred = mesh.at(0, -height / 2);
      const pipe = width > height ? centred.turned(0.25) : centred;
      block(pipe, 0.22, -length / 2, length / 2, COPPER);
      every(2, 0.5 - length / 2, length / 2, (y) => block(pipe, 0.3, y - 0.1, y + 0.1, BRASS));
    },
  },
  gauge: { height: 1, paint: (mesh) => dial(mesh.at(0, -0.5, 0.5), 0.05) },
  waterwheel: {
    height: 6,
    paint(mesh) {
      const hub = mesh.at(0, -3, 2.7);
      radial(hub, 16, 0.04, (paddle) => paddle.rect(-0.05, -1.12, 0.05, -0.65, DARK_WOOD));
      hub.arc(0, 0, 0.66, 0.07, WOOD);
      wheel(hub, 8, 0.04, WOOD);
    },
  },
  boiler: {
    height: 4,
    light: [-0.6, 6],
    paint(mesh) {
      smoke(mesh.at(0.5, -4), CREAM);
      block(mesh.at(0.5, 0), 0.2, -4, -2.5, IRON);
      mesh.dome(0, -2.4, 1.2, 0.8, COPPER);
      block(mesh, 1.2, -2.45, 0.2, COPPER);
      every(0.35, -1.05, 1.05, (x) => mesh.disc(x, -2.3, 0.06, BRASS));
      dial(mesh.at(-0.45, -1.75, 0.35), 0.1);
      opening(mesh.at(0, -0.15), 0.5, 1, darken(IRON, 0.5));
      flame(mesh.at(0, -0.15));
    },
  },
  millstone: {
    height: 2,
    paint(mesh) {
      mesh.disc(0, -1, 1, STONE);
      radial(mesh.at(0, -1), 9, 0.05, (groove) =>
        groove.line('0.05,-0.3 0.35,-0.85', 0.05, darken(STONE, 0.25)),
      );
      mesh.disc(0, -1, 0.2, DARK_WOOD);
    },
  },
  spool: {
    height: 1.4,
    paint(mesh, rng) {
      const thread = darken(rng.pick(CLOTHS), 0.15);
      block(mesh, 0.42, -1.3, 0, thread);
      every(0.18, -1.1, -0.25, (y) =>
        mesh.segment(-0.42, y, 0.42, y + 0.06, 0.025, lighten(thread, 0.3)),
      );
      for (const y of [-1.4, -0.18]) block(mesh, 0.6, y, y + 0.2, WOOD);
    },
  },
  cuckoo: {
    height: 2,
    paint(mesh) {
      block(mesh, 0.55, -1.5, -0.1, WOOD);
      mesh.shape('-0.55,-1.45 0,-1.95 0.55,-1.45', WOOD);
      mirrored(mesh, (half) => half.line('0,-2 0.75,-1.35', 0.14, DARK_WOOD));
      dial(mesh.at(0, -0.6, 0.4), 0.1);
      opening(mesh.at(0, -1.15), 0.17, 0.45, darken(IRON, 0.5));
    },
    startled: {
      seconds: CUCKOO_SECONDS,
      still: (mesh) => opening(mesh.at(0, -1.15), 0.17, 0.45, BRASS),
      moving(mesh) {
        const bird = leaving(mesh.at(0, -1.35), [-0.7, 0], CUCKOO_SECONDS).with({
          bob: [0, 0.06],
          swingsPerSecond: 4,
        });
        bird.shape('-0.15,-0.08 -0.4,0 -0.15,0.08', GOLD);
        bird.disc(0, 0, 0.2, 0x7ca4e0);
        bird.disc(-0.07, -0.05, 0.035, IRON);
      },
    },
  },
  chute: {
    hangs: true,
    height: 3.5,
    paint(mesh) {
      every(0.1, 0, 0.9, (phase) =>
        mesh
          .with({ travel: [0, 1.8], tripsPerSecond: 0.9, phase })
          .disc(((phase * 7) % 0.3) - 0.15, 1.6, 0.06, 0xf0d898),
      );
      mesh.shape('-1.1,0 1.1,0 0.25,1.4 -0.25,1.4', WOOD);
      block(mesh, 0.28, 1.3, 1.8, DARK_WOOD);
      mesh.rect(-0.92, 0.3, 0.92, 0.42, IRON);
    },
  },
  winder: {
    height: 2,
    paint(mesh) {
      radial(mesh.at(0, -1), 2, 0.12, (wing) => wing.arc(0, -0.55, 0.33, 0.22, BRASS));
      mesh.disc(0, -1, 0.25, darken(BRASS, 0.2));
    },
  },
};

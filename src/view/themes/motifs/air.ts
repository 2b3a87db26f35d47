import { darken, lighten, WHITE, type Colour, type Colours } from '../../mesh/colour.ts';
import { points, type Vec2, type Rib } from '../../mesh/mesh-builder.ts';
import type { Motif } from '../theme.ts';

export const cloud =
  (lit: Colour, shade: Colour): Motif =>
  (mesh, rng) => {
    const puffs = [
      [-1.3, -0.4, 0.4],
      [-0.6, -0.72, rng.between(0.55, 0.7)],
      [0.2 + rng.around(0.12), -0.92, rng.between(0.7, 0.9)],
      [0.95, -0.58, rng.between(0.48, 0.58)],
      [1.45, -0.34, 0.34],
    ] as const;
    const mirrored = mesh.at(0, 0, rng.pick([-1, 1]) * rng.between(0.95, 1.25), 1);
    mirrored.line(points('-1.3,-0.25 1.45,-0.25'), 0.5, shade);
    for (const [x, y, radius] of [puffs[0], puffs[4]]) mirrored.disc(x, y, radius, shade);
    for (const [x, y, radius] of puffs)
      mirrored.oval(x, y - 0.08, radius * 0.98, Math.min(radius, -y - 0.06), lit);
    mirrored.oval(0, -0.5, 1.4, 0.3, lit);
  };

/** A sun or a moon, in rings of light. */
export const orb =
  (colour: Colour, radius: number): Motif =>
  (mesh) => {
    for (const ring of [2.1, 1.5]) mesh.with({ opacity: 0.16 }).disc(0, 0, radius * ring, colour);
    mesh.disc(0, 0, radius, colour);
  };

export const rainbow: Motif = (mesh) => {
  [0xffb0c4, 0xffd6a8, 0xfffac0, 0xc0fcdc, 0xb4e0ff].forEach((colour, index) => {
    const radius = 8 - index * 0.3;
    const arc = Array.from({ length: 41 }, (_, i): Vec2 => {
      const angle = (i * Math.PI) / 40;
      return [Math.cos(angle) * radius, -Math.sin(angle) * radius];
    });
    mesh.with({ opacity: 0.55 }).line(arc, 0.3, colour);
  });
};

export const aurora =
  (colours: Colours): Motif =>
  (mesh, rng) => {
    const colour = rng.pick(colours);
    const shift = rng.between(0, 6);
    const ribs = Array.from({ length: 41 }, (_, i): Rib => {
      const x = (i - 20) * 0.3;
      const hem = Math.sin(x * 0.55 + shift) * 0.7 + Math.sin(x * 1.3 + shift * 2) * 0.18;
      return [x, hem, 0.2, -1, rng.between(1.9, 2.4)];
    });
    const light = mesh.with({ opacity: 0.6, bend: 0.08, swingsPerSecond: 0.1 });
    light.curtain(ribs, colour);
    light.curtain(
      ribs.map(([x, y]) => [x, y, 0, 1, 0.16]),
      colour,
    );
  };

/** Daylight that falls through a crack in the roof. */
export const shaft =
  (light: Colour): Motif =>
  (mesh, rng) =>
    mesh.with({ opacity: 0.2 }).glow(0, 0, rng.between(0.7, 1.2), 9, light, -0.3);

export const birds =
  (colour: Colour): Motif =>
  (mesh, rng) => {
    for (const [x, y] of points('0,0 0.7,-0.3 1.1,0.25')) {
      const bird = mesh
        .at(x, y)
        .with({ flap: 0.5, swingsPerSecond: 1.4, phase: rng.between(0, 1) });
      for (const side of [-1, 1])
        bird.line(
          [
            [0, 0],
            [side * 0.1, -0.07],
            [side * 0.24, -0.05],
          ],
          0.06,
          colour,
          0.015,
        );
    }
  };

export const butterfly =
  (colours: Colours): Motif =>
  (mesh, rng) => {
    const colour = rng.pick(colours);
    const insect = mesh.at(0, -rng.between(0.7, 1.3)).with({
      travel: [rng.pick([-2.5, 2.5]), -0.8],
      tripsPerSecond: 0.12,
      bob: [0, 0.025],
      flap: 0.7,
      swingsPerSecond: 4,
    });
    for (const side of [-1, 1]) {
      insect.oval(side * 0.075, -0.03, 0.085, 0.06, colour, side * -0.6);
      insect.disc(side * 0.05, 0.05, 0.04, colour);
    }
    insect.oval(0, 0.01, 0.018, 0.06, darken(colour, 0.6));
  };

/** Snow, petals or seeds: specks that go this far, rocking as they do. */
export const flakes =
  (colours: Colours, travel: Vec2, size: number, roundness = 1): Motif =>
  (mesh, rng) => {
    const radius = size * rng.between(0.5, 1.2);
    mesh
      .with({ travel, tripsPerSecond: rng.between(0.14, 0.26), bob: [0.18, 0.05], opacity: 0.9 })
      .oval(0, 0, radius, radius * roundness, rng.pick(colours), rng.around(1));
  };

export const firefly =
  (colours: Colours): Motif =>
  (mesh, rng) => {
    const colour = rng.pick(colours);
    const insect = mesh.with({
      travel: [rng.around(1.5), -1],
      tripsPerSecond: rng.between(0.1, 0.2),
      bob: [0.2, 0.12],
    });
    insect.with({ opacity: 0.4 }).glow(0, 0, 0.26, 0.26, colour);
    insect.disc(0, 0, 0.035, lighten(colour, 0.6));
  };

export const gust: Motif = (mesh, rng) =>
  mesh
    .with({ travel: [-5, 0], tripsPerSecond: rng.between(0.3, 0.45), opacity: 0.5 })
    .oval(0, 0, rng.between(0.5, 0.9), 0.02, WHITE);

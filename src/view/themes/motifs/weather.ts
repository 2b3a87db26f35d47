import { WHITE, type Colours } from '../../mesh/colour.ts';
import type { Motif } from '../theme.ts';

const RAIN_FALL = 4;

export const raindrop =
  (drift: number): Motif =>
  (mesh, rng) =>
    mesh
      .with({
        travel: [drift, RAIN_FALL],
        tripsPerSecond: rng.between(2.6, 3.4),
        opacity: 0.5,
        emissive: 1,
      })
      .oval(0, 0, 0.02, rng.between(0.2, 0.36), 0xe4f0ff, Math.atan2(-drift, RAIN_FALL));

export const sleet: Motif = (mesh, rng) => {
  const radius = rng.between(0.03, 0.075);
  mesh
    .with({ travel: [-5, 2], tripsPerSecond: rng.between(0.9, 1.5), opacity: 0.9, emissive: 1 })
    .oval(0, 0, radius * 2, radius, WHITE, -0.38);
};

export const wisp: Motif = (mesh, rng) =>
  mesh
    .with({ travel: [-2, 0], tripsPerSecond: 0.07, opacity: 0.6 })
    .glow(0, 0, rng.between(2, 3), 0.6, WHITE);

const motes =
  (colours: Colours, rise: number): Motif =>
  (mesh, rng) =>
    mesh
      .with({
        travel: [rng.around(1), -rise],
        tripsPerSecond: rng.between(0.2, 0.35),
        bob: [0.15, 0],
        emissive: 1,
      })
      .disc(0, 0, rng.between(0.025, 0.06), rng.pick(colours));

export const embers = motes([0xffb040, 0xff7838, 0xffe090], 4);
export const spores = motes([0xe0ff90, 0xa8f090], 1.2);

export const star: Motif = (mesh, rng) => {
  const twinkling = mesh.with({
    tripsPerSecond: rng.between(0.1, 0.3),
    opacity: 0.85,
    emissive: 0.6,
  });
  if (rng.chance(0.8)) return twinkling.disc(0, 0, 0.035, WHITE);
  for (const turn of [0, Math.PI / 2]) twinkling.oval(0, 0, 0.14, 0.025, WHITE, turn);
};

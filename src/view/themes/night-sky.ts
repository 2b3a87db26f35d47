import { fixture, floating } from './bands.ts';
import { star } from './motifs/weather.ts';
import type { Band, Motif } from './theme.ts';

const moon: Motif = (mesh) => {
  mesh.faded(0.25).glow(0, 0, 2.6, 2.6, 0xc8d8ff);
  mesh.disc(0, 0, 0.95, 0xfff8e4);
  mesh.disc(-0.3, -0.25, 0.22, 0xe4dcd4);
  mesh.disc(0.35, 0.1, 0.15, 0xe4dcd4);
  mesh.disc(-0.05, 0.5, 0.11, 0xe4dcd4);
};

/** What any theme out of doors shows when its mood has stars. */
export const NIGHT_SKY: readonly Band[] = [
  floating({ parallax: 0.01, motif: star, count: 30, size: [0.8, 1.5], heights: [-20, -7] }),
  fixture(moon, 5.5, -11.2),
].map((band) => ({ ...band, only: 'stars' }));

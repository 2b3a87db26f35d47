// The inlays of built materials. They are translucent, so they suit a wall as well as a block.
import { CREAM, INK } from '../../mesh/colour.ts';
import { hashAt } from '../../mesh/noise.ts';
import type { Inlay } from '../theme.ts';

/** Rows of bricks, stones or planks, with each row's joints half way between the last one's. */
export const courses =
  (rows: number, length: number, joint: number, nailed = false): Inlay =>
  (mesh, { x, y, seed, joins }) => {
    const mortar = mesh.faded(joint);
    for (let row = 0; row < rows; row++) {
      const course = y * rows + row;
      const [top, bottom] = [row / rows, (row + 1) / rows];
      if (row > 0 || joins(0, -1)) mortar.rect(0, top - 0.02, 1, top + 0.02, INK);
      const shift = ((course & 1) * length) / 2 + 0.25;
      for (let block = Math.floor((x - shift) / length); block * length + shift < x + 1; block++) {
        const start = block * length + shift - x;
        const lot = hashAt(seed, block, course);
        if (lot < 0.22) {
          const [left, right] = [Math.max(start, 0), Math.min(start + length, 1)];
          mesh.faded(0.11).box(left, top, right, bottom, lot < 0.12 ? CREAM : INK);
        }
        if (start < 0.05) continue;
        mortar.rect(start - 0.02, top, start + 0.02, bottom, INK);
        if (nailed) mortar.disc(start + 0.12, (top + bottom) / 2, 0.035, INK);
      }
    }
  };

export const shingles: Inlay = (mesh, { rng, joins }) => {
  for (const [x, y] of [
    [0.25, 0.2],
    [0.75, 0.2],
    [0.5, 0.7],
    [1, 0.7],
  ] as const) {
    if (x === 1 && !joins(1, 0)) continue;
    mesh.faded(0.3).arc(x, y, 0.25, 0.045, INK, 0.25, 0.75);
    if (rng.chance(0.25)) mesh.faded(0.16).disc(x, y, 0.21, CREAM);
  }
};

export const leaves: Inlay = (mesh, { rng }) => {
  for (const x of [0.27, 0.73]) {
    const y = rng.between(0.25, 0.75);
    if (rng.chance(0.5)) mesh.faded(0.16).arc(x, y - 0.1, 0.24, 0.07, INK, 0.3, 0.7);
    else mesh.faded(0.22).oval(x, y, 0.17, 0.08, CREAM, rng.around(0.9));
  }
};

/** Furrows that wander up a trunk, and meet from cell to cell. */
export const furrows: Inlay = (mesh, { x, y, seed, rng }) => {
  for (const lane of [0, 1]) {
    const across = (row: number): number => 0.12 + lane * 0.5 + hashAt(seed + lane, x, row) * 0.26;
    if (rng.chance(0.8)) mesh.faded(0.22).segment(across(y), 0, across(y + 1), 1, 0.06, INK);
  }
  if (rng.chance(0.06)) mesh.faded(0.25).oval(0.5, 0.5, 0.13, 0.22, INK);
};

export const stalks: Inlay = (mesh, { rng }) => {
  for (const x of [0.15, 0.38, 0.62, 0.85]) {
    const colour = rng.pick([INK, CREAM, CREAM]);
    mesh
      .faded(colour === INK ? 0.16 : 0.4)
      .oval(x, rng.between(0.3, 0.7), 0.025, 0.26, colour, rng.around(0.3));
  }
};

export const ripples: Inlay = (mesh, { rng }) => {
  if (!rng.chance(0.5)) return;
  const [x, y] = [rng.between(0.4, 0.6), rng.between(0.4, 0.8)];
  mesh.faded(0.12).oval(x, y, 0.4, 0.035, INK);
  mesh.faded(0.25).oval(x - 0.1, y - 0.1, 0.26, 0.03, CREAM);
};

export const curls: Inlay = (mesh, { rng }) => {
  if (rng.chance(0.3)) mesh.faded(0.14).arc(0.5, 0.35, rng.between(0.25, 0.4), 0.06, INK, 0.3, 0.7);
};

export const honeycomb: Inlay = (mesh, { rng, x, joins }) => {
  const low = x & 1;
  if (low && !joins(0, 1)) return;
  const full = rng.chance(0.35);
  mesh
    .at(0.5, 0.5 + low * 0.5)
    .faded(full ? 0.3 : 0.16)
    .shape('-0.5,0 -0.28,-0.42 0.28,-0.42 0.5,0 0.28,0.42 -0.28,0.42', full ? CREAM : INK);
};

/** Painted panels, two cells each way, with a boss in the middle of some. */
export const panels: Inlay = (mesh, { x, y, rng, joins }) => {
  const [startsColumn, startsRow] = [x % 2 === 0 && joins(-1, 0), y % 2 === 0 && joins(0, -1)];
  if (startsColumn) mesh.faded(0.25).rect(-0.03, 0, 0.03, 1, INK);
  if (startsRow) mesh.faded(0.25).rect(0, -0.03, 1, 0.03, INK);
  if (x % 2 === 0 || y % 2 === 0 || !joins(-1, 0) || !joins(0, -1) || !joins(-1, -1)) return;
  if (rng.chance(0.4)) mesh.faded(0.18).arc(0, 0, 0.4, 0.12, CREAM);
  mesh.faded(0.2).disc(0, 0, 0.1, CREAM);
};

import { CREAM, darken, INK, lighten, mix, WHITE, type Colour } from '../../mesh/colour.ts';
import { points, type MeshBuilder, type Rib } from '../../mesh/mesh-builder.ts';
import { hashAt, noiseAt } from '../../mesh/noise.ts';
import type { Inlay, Material } from '../theme.ts';

function pebble(mesh: MeshBuilder, colour: Colour, stone: Colour, turn: number): void {
  mesh.oval(0.08, 0.2, 1.04, 0.76, darken(colour, 0.22), turn);
  mesh.oval(0, 0, 1, 0.72, stone, turn);
  mesh.oval(-0.28, -0.26, 0.42, 0.22, lighten(stone, 0.22), turn - 0.2);
}

/** Earth or rock, with stones in it, and now and then a grain of something bright. */
export const earth =
  (stone: Colour, grain: Colour): Inlay =>
  (mesh, cell) => {
    const { rng, colour } = cell;

    const spot = (size: number): MeshBuilder =>
      mesh.at(rng.between(0.32, 0.68), rng.between(cell.joins(0, -1) ? 0.25 : 0.62, 0.7), size);
    if (rng.chance(0.26)) {
      const buried = cell.joins(0, -1) && cell.joins(-1, 0) && cell.joins(1, 0) && cell.joins(0, 1);
      const place = spot(rng.between(0.1, buried ? 0.27 : 0.15));
      const tone = mix(colour, stone, rng.between(0.25, 0.5));
      pebble(place, colour, tone, rng.around(0.4));
      if (buried && rng.chance(0.5)) pebble(place.at(1.25, 0.6, 0.5), colour, tone, 0);
    } else if (rng.chance(0.45)) {
      const speck = rng.chance(0.25) ? mix(colour, grain, 0.65) : darken(colour, 0.2);
      const place = spot(rng.between(0.035, 0.055));
      place.disc(0, 0, 1, speck);
      place.disc(rng.around(3.5), 2.4, 0.7, speck);
    }
  };

// prettier-ignore
const BRICK: readonly Rib[] = [
  [-0.42, 0, 0, 1, 0.09], [-0.39, 0, 0, 1, 0.155], [-0.33, 0, 0, 1, 0.18],
  [0.33, 0, 0, 1, 0.18], [0.39, 0, 0, 1, 0.155], [0.42, 0, 0, 1, 0.09],
];

/** Courses of rounded blocks, some light and some dark, with bare plaster between the patches. */
export const masonry: Inlay = (mesh, { x, y, seed, joins }) => {
  for (const course of joins(0, -1) ? [0, 1] : [1]) {
    const row = y * 2 + course;
    if (hashAt(seed, x, row) > noiseAt(seed, x / 2.5 + y * 0.4, y >> 1) - 0.12) continue;
    if (course === 0 && !(joins(1, 0) && joins(1, -1))) continue;
    const light = hashAt(seed + 1, x, row) < 0.55;
    mesh
      .at(course === 0 ? 1 : 0.5, 0.2 + course * 0.5)
      .faded(light ? 0.22 : 0.1)
      .ribbon(BRICK, light ? CREAM : INK);
  }
};

const DEEP_ICE = 0x4fb0ea;
const LEFT_SIDE = points('0,0 0,1');
const TOP_SIDE = points('0,0 1,0');

const glints: Inlay = (mesh, { rng, colour, joins }) => {
  const shine = mix(colour, WHITE, 0.6);
  const place = mesh.at(rng.between(0.4, 0.55), rng.between(0.48, 0.58), rng.between(0.7, 1.1));
  if (rng.chance(0.7)) place.oval(-0.06, -0.03, 0.3, 0.045, shine, -0.9);
  else place.disc(rng.around(0.25), 0.2, 0.04, shine);
  if (rng.chance(0.4)) place.oval(0.14, 0.03, 0.17, 0.028, shine, -0.9);
  const joint = mix(colour, DEEP_ICE, 0.5);
  if (joins(-1, 0)) mesh.line(LEFT_SIDE, 0.035, joint);
  if (joins(0, -1)) mesh.line(TOP_SIDE, 0.035, joint);
};

/** Ice looks the same in every theme, so that it is learnt once. */
export const ICE: Material = {
  fill: 0x8fe3fb,
  core: DEEP_ICE,
  cap: 0xd9faff,
  hem: 0xd9faff,
  scallops: 0,
  inlay: glints,
};

const GUNMETAL = 0x55697c;
const POLISH = 0xd5e6ee;
const SHEEN = points('0.14,0.62 0.62,0.14 0.86,0.14 0.14,0.86');

/** One bevelled plate, with a rivet in each corner. What catches the light shows in the dark too. */
const plates: Inlay = (mesh, { colour }) => {
  const bright = mesh.with({ emissive: 0.5 });
  mesh.box(0, 0, 1, 1, darken(colour, 0.6));
  bright.shape('0.03,0.03 0.97,0.03 0.03,0.97', mix(colour, POLISH, 0.6));
  mesh.box(0.1, 0.1, 0.92, 0.92, mix(colour, POLISH, 0.12), darken(colour, 0.12));
  mesh.faded(0.16).shape(SHEEN, POLISH);
  for (const x of [0.26, 0.74]) {
    for (const y of [0.26, 0.74]) {
      mesh.disc(x + 0.012, y + 0.02, 0.078, INK);
      bright.disc(x, y, 0.055, POLISH);
    }
  }
};

/** So does metal, which is also the only ground with rivets, and with nothing lying on it. */
export const METAL: Material = {
  fill: GUNMETAL,
  core: 0x3f4d63,
  cap: POLISH,
  hem: POLISH,
  scallops: 0,
  edge: 'bare',
  inlay: plates,
};

import { velocityOfWind } from '../../game/terrain/side-wind.ts';
import { spikeFacing } from '../../game/terrain/spikes.ts';
import type { Entry } from '../../level/legend.ts';
import { darken, INK, lighten, WHITE, type Colour } from '../mesh/colour.ts';
import { points, type MeshBuilder, type Vec2 } from '../mesh/mesh-builder.ts';
import { INK_WIDTH } from './rim.ts';
import { tinted, type TerrainGrid } from './terrain-grid.ts';

export const DANGER: Colour = 0xe8365d;
const STEEL: Colour = 0xf1edfa;
const DRAUGHT: Colour = 0x7fe8f0;
/** Tiles that a streak of wind travels. */
const LONGEST_GUST = 4;
const PLANK_JOINT = points('0.015,0.03 0.015,0.27');
/** Keeps these rolls apart from those of a cell's other painters. */
const RNG_SALT = 3;

/** Paints one cell, with the mesh's origin at its top left. */
type Fitting = (mesh: MeshBuilder, grid: TerrainGrid, x: number, y: number, entry: Entry) => void;

/** A level bar, rounded at the ends given, with its middle at height `y`. */
function bar(
  mesh: MeshBuilder,
  [left, right]: Vec2,
  y: number,
  thickness: number,
  colour: Colour,
  [roundLeft, roundRight]: readonly [boolean, boolean] = [false, false],
): void {
  mesh.line(
    [
      [left, y],
      [right, y],
    ],
    thickness,
    colour,
  );
  if (roundLeft) mesh.disc(left, y, thickness / 2, colour);
  if (roundRight) mesh.disc(right, y, thickness / 2, colour);
}

const platform: Fitting = (mesh, grid, x, y, entry) => {
  const wood = tinted(grid.theme.wood, entry);
  const held = (side: number): boolean => grid.solidShape(x + side, y) === 'block';
  const free = (side: number): boolean => !held(side) && grid.kind(x + side, y) !== 'platform';
  const ends = [free(-1), free(1)] as const;
  const span: Vec2 = [ends[0] ? 0.16 : 0, ends[1] ? 0.84 : 1];

  for (const side of [-1, 1].filter(held)) {
    const strut: Vec2[] = [
      [0.5 + side * 0.6, 0.78],
      [0.5, 0.2],
    ];
    mesh.line(strut, 0.12 + INK_WIDTH * 2, INK);
    mesh.line(strut, 0.12, darken(wood, 0.25));
  }
  bar(mesh, span, 0.15, 0.24 + INK_WIDTH * 2, INK, ends);
  bar(mesh, span, 0.15, 0.24, darken(wood, 0.22), ends);
  bar(mesh, span, 0.115, 0.17, wood, ends);
  bar(mesh, span, 0.07, 0.05, lighten(wood, 0.4), ends);

  const grain = grid.rng(x, y, RNG_SALT).between(0.3, 0.5);
  mesh.oval(grain + 0.1, 0.15, 0.14, 0.014, darken(wood, 0.2));
  for (const nail of [0.17, 0.83]) mesh.disc(nail, 0.15, 0.03, darken(wood, 0.55));
  if (grid.kind(x - 1, y) === 'platform') mesh.line(PLANK_JOINT, 0.03, darken(wood, 0.6));
};

const ladder: Fitting = (mesh, grid, x, y, entry) => {
  const wood = tinted(grid.theme.wood, entry);
  const continues = (down: number): boolean =>
    grid.kind(x, y + down) === 'ladder' || grid.solidShape(x, y + down) !== undefined;
  const [top, bottom] = [continues(-1) ? 0 : -0.1, continues(1) ? 1 : 0.9];

  for (const rung of [0.11, 0.61]) {
    bar(mesh, [0.2, 0.8], rung, 0.08 + INK_WIDTH * 2, INK);
    bar(mesh, [0.2, 0.8], rung, 0.08, lighten(wood, 0.25));
  }
  for (const rail of [0.18, 0.82]) {
    for (const [width, colour] of [
      [0.1 + INK_WIDTH * 2, INK],
      [0.1, wood],
    ] as const) {
      mesh.line(
        [
          [rail, top],
          [rail, bottom],
        ],
        width,
        colour,
      );
      if (!continues(-1)) mesh.disc(rail, top, width / 2, colour);
      if (!continues(1)) mesh.disc(rail, bottom, width / 2, colour);
    }
  }
};

/** From a place across the spikes' base and a height above it, to a place in the cell. */
const SPIKE_TURNS = {
  up: ([across, high]: Vec2): Vec2 => [across, 1 - high],
  down: ([across, high]: Vec2): Vec2 => [across, high],
  left: ([across, high]: Vec2): Vec2 => [1 - high, across],
  right: ([across, high]: Vec2): Vec2 => [high, across],
};

const spikes: Fitting = (mesh, grid, x, y, entry) => {
  const turn = SPIKE_TURNS[spikeFacing(grid.layout, x, y)];
  const steel = tinted(STEEL, entry);
  for (const middle of [0.25, 0.75]) {
    const shape = (colour: Colour, ...corners: Vec2[]): void =>
      mesh.shape(
        corners.map(([across, high]) => turn([middle + across, high])),
        colour,
      );
    shape(INK, [-0.32, -0.02], [-0.025, 0.74], [0.025, 0.74], [0.32, -0.02]);
    shape(steel, [-0.215, 0.04], [0, 0.6], [0.215, 0.04]);
    shape(darken(steel, 0.28), [0.03, 0.04], [0, 0.6], [0.215, 0.04]);
    shape(DANGER, [-0.115, 0.31], [0, 0.62], [0.115, 0.31], [0, 0.26]);
  }
};

const updraft: Fitting = (mesh, grid, x, y, entry) => {
  const air = tinted(WHITE, entry);
  const rng = grid.rng(x, y, RNG_SALT);
  const blows = (down: number): boolean => grid.layout.flowAt(x, y + down)?.kind === 'updraft';
  const draught = mesh.with({ opacity: 0.24 });
  const tone = tinted(DRAUGHT, entry);
  if (!blows(-1)) draught.fade(0, 1, 1, 0, tone);
  else if (blows(1) || grid.solidShape(x, y + 1)) draught.box(0, 0, 1, 1, tone);
  else draught.fade(0, 1, 0, 1, tone);

  const rise = blows(-1) ? 1.6 : 0.8;
  const rising = (): MeshBuilder =>
    mesh.with({
      travel: [0, -rise],
      tripsPerSecond: rng.between(2, 2.8) / rise,
      phase: rng.between(0, 1),
      opacity: 0.85,
    });
  rising().oval(rng.between(0.1, 0.9), 0.7, 0.032, 0.3, air);
  if ((x + y) % 2 === 0 || !blows(1)) {
    const chevron = rising().at(0.5, 0.8);
    for (const side of [-1, 1]) {
      chevron.oval(side * 0.115, 0.04, 0.19, 0.05, darken(tone, 0.3), side * 0.7);
    }
    for (const side of [-1, 1]) chevron.oval(side * 0.115, 0, 0.19, 0.05, air, side * 0.7);
  }
};

const wind: Fitting = (mesh, grid, x, y, entry) => {
  const velocity = velocityOfWind(entry);
  const way = Math.sign(velocity);
  const [air, tone] = [tinted(WHITE, entry), tinted(DRAUGHT, entry)];
  const rng = grid.rng(x, y, RNG_SALT);
  const blows = (across: number, down: number): boolean =>
    grid.layout.flowAt(x + across, y + down)?.kind === 'wind';
  const fadesTo = (down: number): boolean => !blows(0, down) && !grid.solidShape(x, y + down);
  const draught = mesh.with({ opacity: 0.22 });
  if (fadesTo(-1) === fadesTo(1)) draught.box(0, 0, 1, 1, tone);
  else draught.fade(0, 1, Number(fadesTo(-1)), Number(fadesTo(1)), tone);

  let reach = 1;
  while (reach < LONGEST_GUST && blows(way * reach, 0)) reach++;
  const blown = (share: number): MeshBuilder =>
    mesh.with({
      travel: [way * reach, 0],
      tripsPerSecond: (Math.abs(velocity) * share) / reach,
      phase: rng.between(0, 1),
      opacity: 0.8,
      emissive: 0.6,
    });
  if (rng.chance(0.5))
    blown(rng.between(0.6, 0.9)).oval(0.5 - way / 2, rng.between(0.1, 0.9), 0.5, 0.026, air);
  if ((x + y * 2) % 4 !== 0) return;
  const chevron = blown(0.35)
    .with({ opacity: 1 })
    .at(0.5 - way / 2, 0.5, way * 1.15);
  for (const [back, colour] of [
    [-0.06, darken(tone, 0.55)],
    [0, air],
  ] as const) {
    for (const side of [-1, 1]) chevron.oval(back, side * 0.115, 0.19, 0.05, colour, side * -0.87);
  }
};

const FITTINGS: Readonly<Record<string, Fitting>> = { platform, ladder, spikes, updraft, wind };

/** Paints the terrain that is neither solid nor water. */
export function paintFitting(mesh: MeshBuilder, grid: TerrainGrid, x: number, y: number): void {
  const entry = grid.tile(x, y);
  const flow = grid.layout.flowAt(x, y);
  if (flow && flow !== entry) FITTINGS[flow.kind]?.(mesh.at(x, y), grid, x, y, flow);
  if (!entry) return;
  // What hurts is as plain at night as by day, and what can be stood on nearly so.
  const emissive = entry.kind === 'spikes' ? 1 : 0.6;
  FITTINGS[entry.kind]?.(mesh.at(x, y).with({ emissive }), grid, x, y, entry);
}

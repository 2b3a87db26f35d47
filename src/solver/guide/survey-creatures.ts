// What creatures offer as ways to get about, over and above being stomped.

import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { Blows, GustTuning } from '../../game/enemies/behaviours/blows.ts';
import { Drops } from '../../game/enemies/behaviours/drops.ts';
import { Flies } from '../../game/enemies/behaviours/flies.ts';
import { Puffs, PuffTuning } from '../../game/enemies/behaviours/puffs.ts';
import { Rideable } from '../../game/enemies/behaviours/rideable.ts';
import { Woolly } from '../../game/enemies/behaviours/woolly.ts';
import { HeroTuning } from '../../game/hero/tuning.ts';
import { Pennants } from '../../game/pennant/state.ts';
import { Hitbox } from '../../game/thing.ts';
import { topOf, type Box } from '../../physics/box.ts';
import { Mark, type NavGrid } from './nav-grid.ts';
import { riseAt, SAIL_BOOST, sweptBy } from './reach.ts';

const Droppers = query({ box: Hitbox }, { with: [Drops] });
const Mounts = query({}, { with: [Rideable] });
const Sheep = query({ box: Hitbox, route: Flies }, { with: [Woolly] });
const Puffers = query({ box: Hitbox }, { with: [Puffs] });
const Blowers = query({ breath: Blows });

export function surveyCreatures(world: World, grid: NavGrid): void {
  for (const { box } of world.queryAll(Droppers)) chartShaft(grid, box);
  if (world.queryAll(Mounts).length > 0) chartSpikes(grid);
  if (world.queryAll(Pennants).length === 0) return;

  for (const { box, route } of world.queryAll(Sheep)) {
    for (const cell of grid.cellsIn(sweptBy(box, route))) grid.mark(cell, Mark.Soft);
  }
  for (const { box } of world.queryAll(Puffers)) chartRaft(world, grid, box);
  const rise = riseAt(world.resource(GustTuning).riseSpeed, world.resource(HeroTuning));
  for (const { entity, breath } of world.queryAll(Blowers)) {
    const cells = world
      .childrenOf(entity)
      .flatMap((piece) => grid.cellsIn(world.require(piece, Hitbox)));
    for (const cell of cells) grid.boosts[cell] ||= breath.dy < 0 ? 1 + rise : SAIL_BOOST;
  }
}

/** A dropper is a lift, from the floor below it to its own top. */
function chartShaft(grid: NavGrid, box: Readonly<Box>): void {
  for (
    let cell = grid.cellAt(box.x, topOf(box) - 0.5);
    !grid.has(cell + grid.width, Mark.Solid);
    cell += grid.width
  )
    grid.mark(cell, Mark.Footing | Mark.Lively);
}

/** A mount walks on any floor, with spikes or without. */
function chartSpikes(grid: NavGrid): void {
  for (let cell = 0; cell < grid.size; cell++)
    if (grid.has(cell, Mark.Shelf)) grid.mark(cell, Mark.Footing);
}

/** A swimmer can be a springy raft anywhere on the surface of its pool. */
function chartRaft(world: World, grid: NavGrid, box: Readonly<Box>): void {
  const height = world.resource(HeroTuning).jumpHeight + world.resource(PuffTuning).springHeight;
  let surface = grid.cellOf(box);
  while (grid.has(surface - grid.width, Mark.Water)) surface -= grid.width;
  for (const side of [-1, 1]) {
    for (let cell = surface; grid.has(cell, Mark.Water); cell += side)
      grid.boosts[cell - grid.width] ||= height;
  }
}

// What lava, wind and belts offer, over and above what survey.ts has charted.

import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { Pennants } from '../../game/pennant/state.ts';
import { Conveyor } from '../../game/terrain/conveyor.ts';
import { Floods } from '../../game/terrain/lava-reach.ts';
import { lava } from '../../game/terrain/lava.ts';
import { sideWind } from '../../game/terrain/side-wind.ts';
import { Hitbox } from '../../game/thing.ts';
import { Mark, type NavGrid } from './nav-grid.ts';
import { SAIL_BOOST } from './reach.ts';

const Belts = query({ box: Hitbox }, { with: [Conveyor] });

export function surveyMovingTerrain(world: World, grid: NavGrid): void {
  const { layout } = world.resource(CurrentLevel);
  const hasSail = world.queryAll(Pennants).length > 0;
  for (let y = 0; y < layout.height; y++) {
    for (let x = 0; x < layout.width; x++) {
      const [kind, cell] = [layout.flowAt(x, y)?.kind, grid.cellAt(x, y)];
      if (kind === lava.kind) grid.marks[cell] = Mark.Solid;
      if (kind === sideWind.kind && hasSail) grid.boosts[cell] ||= SAIL_BOOST;
    }
  }
  for (const { box } of world.queryAll(Belts)) {
    for (const cell of grid.cellsIn(box)) grid.mark(cell, Mark.Solid | Mark.Grip);
  }
  for (const {
    bounds: { left, right, floor, top },
  } of world.queryAll(Floods)) {
    const area = { x: (left + right) / 2, y: floor, width: right - left, height: floor - top };
    for (const cell of grid.cellsIn(area)) grid.mark(cell, Mark.Lively);
  }
}

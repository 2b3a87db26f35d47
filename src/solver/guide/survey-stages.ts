// What bosses with several stages add to the chart.

import { query } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { centreOf } from '../../game/bosses/arena.ts';
import { ARM_THICKNESS } from '../../game/bosses/cuckoo/arm.ts';
import { cuckoo } from '../../game/bosses/cuckoo/cuckoo.ts';
import { ledgesOf, OVERHEAD } from '../../game/bosses/cuckoo/tower.ts';
import { Staged } from '../../game/bosses/stages.ts';
import { Thing } from '../../game/thing.ts';
import { Mark, type NavGrid } from './nav-grid.ts';

const StagedBosses = query({ thing: Thing, staged: Staged });

export function surveyStages(world: World, grid: NavGrid): void {
  for (const { thing, staged } of world.queryAll(StagedBosses)) {
    for (const { arena } of staged.stages) {
      const { left, right, top, floor } = arena;
      const row = { x: centreOf(arena), width: right - left - 0.2 };
      for (const cell of grid.cellsIn({ ...row, y: floor, height: floor - top }))
        grid.mark(cell, Mark.Lively);
      if (thing.kind !== cuckoo.kind) continue;
      // Its arm is charted as if it were always there.
      for (const ledge of ledgesOf(arena)) {
        const y = ledge - OVERHEAD - ARM_THICKNESS - 0.1;
        for (const cell of grid.cellsIn({ ...row, y, height: 0.1 }))
          grid.mark(cell, Mark.Shelf | Mark.Footing);
      }
    }
  }
}

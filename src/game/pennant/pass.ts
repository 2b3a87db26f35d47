// In a level that needs two, a hero with no pennant catches one that the other throws or drops.

import { tag } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { overlaps } from '../../physics/box.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes } from '../hero/hero.ts';
import { keepInHand } from './flight.ts';
import { Bearer, Pennants, release, type PennantRow } from './state.ts';
import { PennantTuning } from './tuning.ts';
import { Wields } from './wield.ts';

export const PassesPennant = tag('PassesPennant', { systems: [passPennants] });

export function handTo(world: World, row: PennantRow, hero: Entity): void {
  row.pennant.owner = hero;
  world.add(hero, Bearer({ pennant: row.entity }), Wields());
  release(world, row, 'carried');
  keepInHand(world, row);
}

export function passPennants(world: World): void {
  const { passReach, shortestPass } = world.resource(PennantTuning);
  for (const row of world.queryAwake(Pennants)) {
    const { pennant, box, state } = row;
    const isInFlight = state.name === 'thrown' || state.name === 'dropped';
    if (!isInFlight || pennant.flown < shortestPass) continue;
    // Thrown, only its point counts, so that it is not caught by someone beside the thrower.
    const point =
      state.name === 'thrown' ? { x: box.x + (state.facing * box.width) / 2, width: 0 } : {};
    const area = { ...box, y: box.y + passReach, height: box.height + 2 * passReach, ...point };
    const catcher = activeHeroes(world).find(
      (hero) => !world.has(hero.entity, Bearer) && overlaps(hero.box, area),
    );
    if (!catcher) continue;
    world.remove(pennant.owner, Bearer);
    world.remove(pennant.owner, Wields);
    handTo(world, row, catcher.entity);
    emitCue(world, 'catch', row.entity);
  }
}

// The throw button.

import { tag } from '../../ecs/component.ts';
import type { EntityEvent } from '../../ecs/event.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { axisOf, Button, PlayerInput } from '../buttons.ts';
import { emitCue } from '../emit-cue.ts';
import { Dead, findHero, Leapt, Refreshed, Respawned, type HeroRow } from '../hero/hero.ts';
import { Progress } from '../progress.ts';
import { Solid } from '../solids.ts';
import { face, Hitbox } from '../thing.ts';
import { keepInHand } from './flight.ts';
import { PennantHit } from './hit.ts';
import { Bearer, findPennant, pennantOf, release, sendBack, type PennantRow } from './state.ts';
import { PennantTuning } from './tuning.ts';

const Bearers = query({ bearer: Bearer, input: PlayerInput }, { without: [Dead] });

/** What keeps a bearer's hang and sail in step with the rest of the hero. */
export const Wields = tag('Wields', {
  systems: [wieldPennants],
  observers: [
    on(Refreshed, (world, { entity }) => {
      world.require(entity, Bearer).hasHung = false;
    }),
    on(Leapt, (world, { entity }) => {
      const { sailDepth } = world.resource(PennantTuning);
      Object.assign(world.require(entity, Bearer), {
        hangTicks: 0,
        sailBelow: world.require(entity, Hitbox).y + sailDepth,
      });
    }),
    on(Respawned, takeBack),
  ],
});

export function wieldPennants(world: World): void {
  if (world.resource(Progress).won) return;
  const { bufferTicks } = world.resource(PennantTuning);
  for (const { entity, bearer, input } of world.queryAwake(Bearers)) {
    bearer.throwBuffer =
      input.pressed & Button.Throw ? bufferTicks : Math.max(bearer.throwBuffer - 1, 0);
    if (bearer.throwBuffer === 0) continue;
    const [hero, row] = [findHero(world, entity), findPennant(world, bearer.pennant)];
    // While it is on its way back, the press waits for the catch.
    if (!hero || !row || row.state.name === 'returning') continue;
    bearer.throwBuffer = 0;
    if (row.state.name === 'stolen') emitCue(world, 'tug', row.entity);
    else if (row.state.name !== 'carried') recall(world, hero, row);
    else if (input.held & Button.Down) dropPennant(world, hero, row);
    else throwPennant(world, hero, row);
  }
}

function throwPennant(
  world: World,
  { entity, input, box, motion, state }: HeroRow,
  row: PennantRow,
): void {
  const { hangTicks, hangRiseSpeed } = world.resource(PennantTuning);
  face(state, axisOf(input.held, Button.Left, Button.Right));
  keepInHand(world, row);
  // Its point starts inside the hero, so that it cannot start inside a wall.
  row.box.x = box.x - (state.facing * row.box.width) / 2;
  release(world, row, 'thrown');
  emitCue(world, 'throw', entity);

  const bearer = world.require(entity, Bearer);
  if (motion.grounded || bearer.hasHung || -motion.vy > hangRiseSpeed) return;
  Object.assign(bearer, { hangTicks, hasHung: true });
}

function dropPennant(world: World, { entity, box }: HeroRow, row: PennantRow): void {
  Object.assign(row.box, box);
  release(world, row, 'dropped');
  emitCue(world, 'throw', entity);
}

/** Pulls on whatever it is stuck in, as it comes out. */
function recall(world: World, hero: HeroRow, row: PennantRow): void {
  const { anchor, owner } = row.pennant;
  const wasStuck = world.has(row.entity, Solid);
  sendBack(world, row);
  emitCue(world, 'recall', hero.entity);
  row.pennant.struck = [anchor];
  if (!wasStuck) return;
  world.emit(PennantHit, {
    entity: anchor,
    pennant: row.entity,
    owner,
    way: -row.state.facing,
    isReturning: true,
  });
}

/** It can never be lost: whatever had become of it, a hero comes back with it in hand. */
function takeBack(world: World, { entity }: EntityEvent): void {
  const row = pennantOf(world, entity);
  if (!row) return;
  world.add(entity, Bearer({ pennant: row.entity }));
  release(world, row, 'carried');
  keepInHand(world, row);
}

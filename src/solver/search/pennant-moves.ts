// What is worth trying with the pennant. A throw at nothing would only multiply the states.

import { optional, query } from '../../ecs/query.ts';
import { Button, type Buttons } from '../../game/buttons.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { Hero } from '../../game/hero/hero.ts';
import { Trigger } from '../../game/objects/triggers.ts';
import { PennantHit } from '../../game/pennant/hit.ts';
import { Pennant } from '../../game/pennant/state.ts';
import { PennantTuning } from '../../game/pennant/tuning.ts';
import { Sensor } from '../../game/sensor.ts';
import { boxAt, Hitbox, Thing } from '../../game/thing.ts';
import { middleOf } from '../../physics/box.ts';
import { isSmooth } from '../../physics/terrain.ts';
import { mix } from '../mix.ts';
import type { Simulator } from '../simulator.ts';
import { answersToPlanting } from './creatures.ts';

const { Left, Right, Down, Jump, Throw } = Button;

/** Tiles. How far above or below the line of a throw a thing may be, and still be worth one. */
const AIM = 1.2;

const Plates = query({ thing: Thing, trigger: Trigger, sensor: Sensor });
const Things = query({ thing: Thing, box: optional(Hitbox) }, { without: [Hero, Pennant] });

export function pennantMoves(sim: Simulator, freely: boolean): Buttons[] {
  const { pennant } = sim;
  if (!pennant) return [];
  const { input, hero, motion } = sim.hero;
  const keptJump = hero.jumping ? input.held & Jump : 0;
  const moves: Buttons[] = [];
  const { name } = pennant.state;

  if (name === 'carried' && !motion.grounded) moves.push(Right | Jump, Left | Jump, Jump);
  if (input.held & Throw || name === 'returning') return moves;
  if (name !== 'carried') return [...moves, (input.held & ~Down) | Throw];

  for (const [way, button] of [
    [1, Right],
    [-1, Left],
  ] as const) {
    if (freely || hasTarget(sim, way)) moves.push(button | keptJump | Throw);
  }
  if (freely || isOverTrigger(sim) || answersToPlanting(sim)) moves.push(Down | Throw);
  return moves;
}

/** Whether a throw this way would stick in something, or pass a thing that answers to it. */
function hasTarget({ world, hero: { box } }: Simulator, way: number): boolean {
  const { range } = world.resource(PennantTuning);
  const point = { x: box.x, y: middleOf(box) + 0.1, width: 0, height: 0.2 };
  const hit = world.resource(CurrentLevel).space.sweepX(point, way * range);
  if (hit && !isSmooth(hit.cell)) return true;
  const reach = (hit?.distance ?? range) + 1;
  return world.queryAwake(Things).some(({ entity, thing, box: at = boxAt(thing) }) => {
    const ahead = (at.x - box.x) * way;
    const isInLine = ahead > 0 && ahead < reach && Math.abs(middleOf(at) - point.y) < AIM;
    return (
      isInLine &&
      world
        .inspect(entity)
        .some(({ type }) => type.observers.some(({ event }) => event === PennantHit))
    );
  });
}

function isOverTrigger({ world, hero: { box } }: Simulator): boolean {
  const { dropRange } = world.resource(PennantTuning);
  return world.queryAwake(Plates).some(({ sensor: { area }, trigger }) => {
    const drop = area.y - box.y;
    return (
      trigger.holdTicks < Infinity &&
      Math.abs(area.x - box.x) < 0.7 &&
      drop > -0.1 &&
      drop < dropRange
    );
  });
}

/** Where the pennant is, to `grain` parts of a tile. One that is coming back is as good as anywhere. */
export function mixPennant(key: number, { pennant }: Simulator, grain: number): number {
  if (!pennant) return key;
  const { box, state } = pennant;
  if (state.name === 'carried' || state.name === 'returning')
    return mix(key, state.name === 'carried');
  return mix(mix(mix(key, state.name === 'thrown'), box.x * grain), box.y * grain);
}

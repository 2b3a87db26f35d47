import { component, type Component } from '../../ecs/component.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { approach } from '../../physics/math.ts';
import { isInsideTerrain } from '../../physics/overlap.ts';
import { isResting, tiltOf, type RigidSpec } from '../../physics/rigid/body.ts';
import { DT } from '../../physics/time.ts';
import type { Place } from '../blueprint.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Heavy } from '../motion.ts';
import { PennantHit } from '../pennant/hit.ts';
import { spawnAfter } from '../spawning.ts';
import { windAt, WindTuning } from '../terrain/updraft.ts';
import { submerged } from '../terrain/water.ts';
import { boxAt, Hitbox, Thing } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { body } from './dynamics.ts';
import { knock } from './knock.ts';
import { BodyTuning, Loose, Rigid } from './rigid.ts';

export const LooseTuning = tuning('loose', {
  returnTicks: 60,
  /** Share of its speed that water takes each second. */
  waterDrag: 7,
  /** Radians a second, each second, for each radian that a floating body is off level. */
  righting: 40,
  /** Tiles a second. Going in any slower makes no splash. */
  splashSpeed: 2,
});

const Wet = component(
  'Wet',
  { wet: false },
  { systems: [pullLooseBodies, returnLostBodies], observers: [on(PennantHit, knock)] },
);

const LooseBodies = query({ rigid: Rigid, loose: Loose, box: Hitbox, thing: Thing, soak: Wet });

/** The components of a loose body that starts on the floor of its cell. */
export function looseBody(place: Place, shape: RigidSpec, density: number): Component[] {
  const { x, y } = boxAt(place);
  return [...body(shape, x, y - shape.height / 2), Loose({ density }), Wet(), Heavy()];
}

function float(world: World, { entity, rigid, loose, box, soak }: RowOf<typeof LooseBodies>): void {
  const { waterDrag, righting, splashSpeed } = world.resource(LooseTuning);
  const { gravity } = world.resource(BodyTuning);
  const share = submerged(world, box);
  if (share > 0 && !soak.wet && rigid.vy > splashSpeed) emitCue(world, 'splash', entity, rigid.vy);
  soak.wet = share > 0;
  if (!soak.wet) return;

  const kept = 1 - waterDrag * DT;
  rigid.vx *= 1 - (waterDrag / 3) * DT;
  rigid.vy = (rigid.vy - (gravity * share * DT) / loose.density) * kept;
  rigid.spin = (rigid.spin - tiltOf(rigid) * righting * DT) * kept;
}

export function pullLooseBodies(world: World): void {
  for (const row of world.queryAwake(LooseBodies)) {
    const { rigid, loose, box } = row;
    if (isResting(rigid)) continue;
    const wind = loose.density < 1 ? windAt(world, box) : 0;
    if (wind > 0) rigid.vy = approach(rigid.vy, -wind / 2, world.resource(WindTuning).pull * DT);
    else rigid.vy += world.resource(BodyTuning).gravity * DT;
    float(world, row);
  }
}

/** A body that falls out, or that a platform forces into the ground, comes back where it began. */
export function returnLostBodies(world: World): void {
  const { terrain } = world.resource(CurrentLevel);
  for (const { entity, rigid, box, thing } of world.queryAwake(LooseBodies)) {
    if (isResting(rigid)) continue;
    const core = { x: rigid.x, y: rigid.y + 0.05, width: 0.1, height: 0.1 };
    if (topOf(box) < terrain.height + 1 && !isInsideTerrain(core, terrain)) continue;
    world.despawn(entity);
    spawnAfter(world, world.resource(LooseTuning).returnTicks, thing);
  }
}

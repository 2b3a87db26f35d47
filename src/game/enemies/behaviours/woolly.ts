import { tag } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { topOf } from '../../../physics/box.ts';
import { clamp } from '../../../physics/math.ts';
import { emitCue } from '../../emit-cue.ts';
import { PennantHit, Soft } from '../../pennant/hit.ts';
import { stick } from '../../pennant/lodging.ts';
import { findPennant, Pennants, THICKNESS } from '../../pennant/state.ts';
import { excludes } from '../../spawning.ts';
import { enter, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { warn } from './attacks.ts';
import { arm, Hurts } from './combat.ts';
import { rest } from './rest.ts';
import { Stunnable } from './stun.ts';

export const WoolTuning = tuning('wool', {
  /** Tiles that the pennant's point goes in. */
  depth: 0.15,
  /** It crackles this long before it hurts again. */
  warnTicks: 50,
});

/** A thrown pennant sticks in it and rides along. For as long as that lasts, it does not hurt. */
export const Woolly = tag('Woolly', {
  requires: () => [Soft(), State()],
  systems: [chargeWool],
  observers: [on(PennantHit, snag), excludes(Stunnable, 'the pennant sticks in it')],
});

const Calmed = query({ state: State }, { with: [Woolly], without: [Hurts] });

/** Sticks a thrown pennant in the side of something `Soft`, and says whether it did. */
export function stickInSide(world: World, { entity, pennant, way }: PennantHit): boolean {
  const row = findPennant(world, pennant);
  if (row?.state.name !== 'thrown') return false;
  const box = world.require(entity, Hitbox);
  row.box.x = box.x - way * ((box.width + row.box.width) / 2 - world.resource(WoolTuning).depth);
  row.box.y = clamp(row.box.y, topOf(box) + 2 * THICKNESS, box.y - THICKNESS);
  stick(world, row, entity);
  return true;
}

function snag(world: World, hit: PennantHit): void {
  if (!stickInSide(world, hit)) return;
  const { entity } = hit;
  emitCue(world, 'puff', entity);
  world.remove(entity, Hurts);
  enter(world.write(entity, State), 'calm');
}

export function chargeWool(world: World): void {
  const { warnTicks } = world.resource(WoolTuning);
  for (const { entity, state } of world.queryAwake(Calmed)) {
    if (world.queryAwake(Pennants).some(({ pennant }) => pennant.anchor === entity)) continue;
    if (state.name !== 'warn') warn(world, entity);
    else if (state.ticks >= warnTicks && arm(world, entity)) rest(world, entity);
  }
}

import { tag } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { shift } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { CurrentLevel, flowAt } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { Springboard } from '../../hero/jump.ts';
import { PennantHit } from '../../pennant/hit.ts';
import { Moving } from '../../riding.ts';
import { OneWay, Solid } from '../../solids.ts';
import { needs } from '../../spawning.ts';
import { enter, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { arm, Hurts } from './combat.ts';
import { rest } from './rest.ts';
import { Swims } from './swims.ts';

export const PuffTuning = tuning('puff', {
  ticks: 330,
  /** It stays harmless this long after it has gone down, for whoever fell in beside it. */
  limpTicks: 50,
  /** Tiles a second. */
  floatSpeed: 4,
  /** Tiles of it that stay under water. */
  draught: 0.25,
  /** Added to the height of a jump from it. */
  springHeight: 1,
});

/** The pennant blows it up into a harmless raft, which bobs to the surface for a while. */
export const Puffs = tag('Puffs', {
  requires: () => [Moving()],
  systems: [floatPuffed, recoverFromPuffs],
  observers: [on(PennantHit, puffUp), needs(Swims, 'it floats up through water')],
});

const Rafts = query({ box: Hitbox, moving: Moving, state: State }, { with: [Puffs, Solid] });
const Limp = query({ state: State }, { with: [Puffs], without: [Solid, Hurts] });

function puffUp(world: World, { entity }: EntityEvent): void {
  const state = world.require(entity, State);
  if (state.name === 'puffed') return;
  world.remove(entity, Hurts);
  world.add(
    entity,
    Solid(),
    OneWay(),
    Springboard({ height: world.resource(PuffTuning).springHeight }),
  );
  Object.assign(world.require(entity, Swims), { vx: 0, vy: 0 });
  enter(state, 'puffed');
  emitCue(world, 'puff', entity);
}

export function floatPuffed(world: World): void {
  const { ticks, floatSpeed, draught } = world.resource(PuffTuning);
  const { space } = world.resource(CurrentLevel);
  for (const { entity, box, moving, state } of world.queryAwake(Rafts)) {
    const [from, stride] = [box.y, floatSpeed * DT];
    const isWetAt = (dy: number): boolean => !!flowAt(world, 'water', box.x, from - draught + dy);
    const way = isWetAt(0) ? -1 : isWetAt(stride) ? 0 : 1;
    shift(space, box, true, way * stride, { entity, ledges: true });
    moving.dy = box.y - from;

    if (state.ticks >= ticks) {
      world.remove(entity, Solid);
      enter(state, 'limp');
      moving.dy = 0;
    }
  }
}

export function recoverFromPuffs(world: World): void {
  for (const { entity, state } of world.queryAwake(Limp)) {
    if (state.ticks < world.resource(PuffTuning).limpTicks || !arm(world, entity)) continue;
    rest(world, entity);
  }
}

import { component } from '../../../ecs/component.ts';
import type { EntityEvent } from '../../../ecs/event.ts';
import { query, type RowOf } from '../../../ecs/query.ts';
import { on, type World } from '../../../ecs/world.ts';
import { topOf } from '../../../physics/box.ts';
import { approach } from '../../../physics/math.ts';
import { shift } from '../../../physics/move.ts';
import { DT } from '../../../physics/time.ts';
import { wakeBodiesNear } from '../../bodies/rigid.ts';
import { CurrentLevel } from '../../current-level.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes, type HeroRow } from '../../hero/hero.ts';
import { Heavy } from '../../motion.ts';
import { Deflects, PennantHit } from '../../pennant/hit.ts';
import { Moving } from '../../riding.ts';
import { SleepsLightly } from '../../sleep.ts';
import { Solid } from '../../solids.ts';
import { excludes } from '../../spawning.ts';
import { enter, Hitbox, State } from '../../thing.ts';
import { tuning } from '../../versioned.ts';
import { AttackStyle, needsAttacks, warn } from './attacks.ts';
import { OnFoot } from './on-foot.ts';
import { ram } from './ram.ts';
import { rest } from './rest.ts';

export const DropTuning = tuning('drop', {
  /** Tiles a second, each second. */
  gravity: 70,
  maxSpeed: 18,
  riseSpeed: 3,
  /** Tiles. It waits rather than lift a rider any nearer to a ceiling. */
  headroom: 1,
});

/** A solid that attacks by falling. It crushes what is below, lies there, then rises with whoever is on it. */
export const Drops = component(
  'Drops',
  { homeY: 0, lieTicks: 0, speed: 0 },
  {
    requires: () => [AttackStyle(), Solid(), Moving(), Heavy(), Deflects(), SleepsLightly()],
    systems: [moveDroppers],
    observers: [
      needsAttacks,
      on(PennantHit, startle),
      excludes(OnFoot, 'a dropper hangs in the air'),
    ],
  },
);

const Droppers = query({ drops: Drops, box: Hitbox, moving: Moving, state: State });
type Dropper = RowOf<typeof Droppers>;

function startle(world: World, { entity }: EntityEvent): void {
  if (world.require(entity, State).name === 'idle') warn(world, entity);
}

export function moveDroppers(world: World): void {
  for (const row of world.queryAwake(Droppers)) {
    const { drops, box, moving, state } = row;
    const from = box.y;
    if (state.name === 'attack') plunge(world, row);
    else if (state.name === 'return') rise(world, row);
    else if (state.name === 'lie' && state.ticks >= drops.lieTicks) enter(state, 'return');
    moving.dy = box.y - from;
    if (moving.dy !== 0) wakeBodiesNear(world, box);
  }
}

function plunge(world: World, { entity, drops, box, state }: Dropper): void {
  const { gravity, maxSpeed } = world.resource(DropTuning);
  const { space, layout } = world.resource(CurrentLevel);
  drops.speed = approach(drops.speed, maxSpeed, gravity * DT);
  const stride = drops.speed * DT;
  ram(world, entity, { ...box, y: box.y + stride });
  const floor = shift(space, box, true, stride, { entity });
  if (!floor && topOf(box) < layout.height) return;
  drops.speed = 0;
  enter(state, 'lie');
  if (floor) emitCue(world, 'slam', entity);
}

function rise(world: World, { entity, drops, box }: Dropper): void {
  const { riseSpeed, headroom } = world.resource(DropTuning);
  const { space } = world.resource(CurrentLevel);
  const stride = Math.min(riseSpeed * DT, box.y - drops.homeY);
  const isPinched = (hero: HeroRow): boolean =>
    hero.motion.ground === entity && !!space.sweepY(hero.box, hero.box.height - headroom - stride);
  if (activeHeroes(world).some(isPinched)) return;
  const ceiling = shift(space, box, true, -stride, { entity });
  if (ceiling || stride < riseSpeed * DT) rest(world, entity);
}

import { trait } from '../../ecs/component.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { topOf } from '../../physics/box.ts';
import { approach } from '../../physics/math.ts';
import { moveX } from '../../physics/move.ts';
import { rouse } from '../../physics/rigid/body.ts';
import { DT } from '../../physics/time.ts';
import { blueprint, type Blueprint } from '../blueprint.ts';
import { Loose, Rigid } from '../bodies/rigid.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { BY_CHANNEL, isPowered, NO_CHANNEL } from '../objects/channels.ts';
import { Deflects } from '../pennant/hit.ts';
import { Pennants, release } from '../pennant/state.ts';
import { Moving } from '../riding.ts';
import { SleepsLightly } from '../sleep.ts';
import { Solid } from '../solids.ts';
import { boxAt, face, Hitbox, State } from '../thing.ts';
import { tuning } from '../versioned.ts';

export const ConveyorTuning = tuning('conveyor', {
  /** Seconds to go from full speed one way to full speed the other. */
  secondsToReverse: 0.4,
  /** Tiles a second, each second: how quickly a body takes on the belt's speed. */
  grip: 30,
  /** Tiles. A body this near the top is on it. */
  touch: 0.05,
});

/** Its box stays put, but `Moving` says that it has moved, so whoever stands on it is carried. */
export const Conveyor = trait<{ velocity: number; channel: string }>('Conveyor', {
  requires: () => [Solid(), Deflects(), SleepsLightly()],
  systems: [runConveyors],
});

const Belts = query({ belt: Conveyor, box: Hitbox, moving: Moving, state: State });
const Loads = query({ rigid: Rigid, box: Hitbox }, { with: [Loose] });

type Belt = RowOf<typeof Belts>;

export function runConveyors(world: World): void {
  const { secondsToReverse } = world.resource(ConveyorTuning);
  for (const row of world.queryAwake(Belts)) {
    const { entity, belt, moving, state } = row;
    const isReversed = belt.channel !== NO_CHANNEL && isPowered(world, belt.channel);
    const stride = (isReversed ? -belt.velocity : belt.velocity) * DT;
    if (stride * state.facing < 0) emitCue(world, 'belt-reverse', entity);
    face(state, stride);
    moving.dx = approach(moving.dx, stride, (2 * Math.abs(stride) * DT) / secondsToReverse);
    carryBodies(world, row);
    carryPennants(world, row);
  }
}

/** Friction alone would not move a boulder, which has none, or wake a body that rests. */
function carryBodies(world: World, { box: belt, moving }: Belt): void {
  const { grip, touch } = world.resource(ConveyorTuning);
  for (const { rigid, box } of world.queryAwake(Loads)) {
    const isOn =
      Math.abs(box.y - topOf(belt)) < touch &&
      Math.abs(rigid.x - belt.x) < (belt.width + box.width) / 2;
    if (!isOn || rigid.shoved) continue;
    rigid.vx = approach(rigid.vx, moving.dx / DT, grip * DT);
    rouse(rigid);
  }
}

/** At the end of the belt, a planted pennant drops on to whatever comes next. */
function carryPennants(world: World, { entity, box: belt, moving }: Belt): void {
  for (const row of world.queryAwake(Pennants)) {
    if (row.pennant.anchor !== entity) continue;
    moveX(world.resource(CurrentLevel).space, row.box, moving.dx);
    if (Math.abs(row.box.x - belt.x) >= (belt.width + row.box.width) / 2)
      release(world, row, 'dropped');
  }
}

const conveyor = (kind: string, symbol: string, facing: 1 | -1, way: string): Blueprint =>
  blueprint({
    kind,
    symbol,
    group: 'terrain',
    help: `Carries what is on it to the ${way}, even a planted pennant. A thrown one glances off. A row is one belt.`,
    joins: 'row',
    fields: {
      speed: field.number(4, [0.5, 12], 'In tiles a second. The hero runs at 8.6.'),
      channel: field.word(NO_CHANNEL, 'It runs backwards while this channel is on.'),
    },
    workedBy: BY_CHANNEL,
    barrier: true,
    components(place) {
      const velocity = facing * place.fields.speed;
      return [
        Conveyor({ velocity, channel: place.fields.channel }),
        Hitbox(boxAt(place)),
        Moving({ dx: velocity * DT }),
        State({ name: 'run', facing }),
      ];
    },
  });

export const conveyorRight = conveyor('conveyor-right', '⏩', 1, 'right');
export const conveyorLeft = conveyor('conveyor-left', '⏪', -1, 'left');

import { trait } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Deflects } from '../pennant/hit.ts';
import { Resetting, type Reset } from '../reset.ts';
import { SleepsLightly } from '../sleep.ts';
import { dissolve, Solid, solidify } from '../solids.ts';
import { boxAt, enter, Hitbox, State } from '../thing.ts';
import { BY_CHANNEL, isPowered } from './channels.ts';
import { channel, releaseNewPresses } from './triggers.ts';

interface GateSpec {
  readonly channel: string;
  readonly needs: 'any' | 'all';
  readonly inverted: boolean;
}

export const Gate = trait<GateSpec>('Gate', {
  systems: [workGates],
  observers: [on(Resetting, reopen)],
});

const Gates = query({ gate: Gate, state: State, box: Hitbox });

export function workGates(world: World): void {
  for (const { entity, gate, state, box } of world.queryAwake(Gates)) {
    const open = isPowered(world, gate.channel, gate.needs) !== gate.inverted;
    if (open && state.name === 'closed') {
      dissolve(world, entity, box);
      enter(state, 'open');
      emitCue(world, 'gate-open', entity);
    } else if (!open && state.name === 'open' && solidify(world, entity, box)) {
      enter(state, 'closed');
      emitCue(world, 'gate-close', entity);
    }
  }
}

/** A gate that a switch has shut for good may have cut off the way, so giving up releases that switch. */
function reopen(world: World, { entity, gaveUp }: Reset): void {
  const { inverted, channel } = world.require(entity, Gate);
  if (inverted && gaveUp) releaseNewPresses(world, channel);
}

export const gate = blueprint({
  kind: 'gate',
  symbol: '🚧',
  group: 'machine',
  help: 'Solid until its channel is on. It never closes on anyone. A column is one gate.',
  joins: 'column',
  fields: {
    channel,
    needs: field.choice(
      ['any', 'all'],
      "How many of the channel's switches and plates must be on.",
    ),
    inverted: field.toggle(false, 'Starts open, and closes when the channel is on.'),
  },
  workedBy: BY_CHANNEL,
  barrier: true,
  components: (place) => [
    Gate(place.fields),
    Hitbox(boxAt(place)),
    State({ name: place.fields.inverted ? 'open' : 'closed' }),
    Deflects(),
    SleepsLightly(),
    ...(place.fields.inverted ? [] : [Solid()]),
  ],
});

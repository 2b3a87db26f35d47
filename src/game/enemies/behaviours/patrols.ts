import { trait, type Component } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { field, type ChoiceField, type NumberField } from '../../../level/fields.ts';
import type { Place } from '../../blueprint.ts';
import { Motion } from '../../motion.ts';
import type { Feature } from '../../phases.ts';
import { Hitbox, boxAt, face, State } from '../../thing.ts';
import { isUnsafeAhead, OnFoot } from './on-foot.ts';

/** While in the `walk` state, goes to and fro, turning at walls, ledges and spikes. */
const Patrols = trait<{ speed: number }>('Patrols', () => [OnFoot()]);

type PatrolFields = { speed: NumberField; facing: ChoiceField<'left' | 'right'> };

export const patrolFields = (speed: number): PatrolFields => ({
  speed: field.number(speed, [0, 12], 'In tiles a second.'),
  facing: field.choice(['left', 'right'], 'The way it sets off.'),
});

/** The parts of a patroller of the given size. */
export const patrol = (place: Place<PatrolFields>, width: number, height: number): Component[] => [
  Patrols({ speed: place.fields.speed }),
  Hitbox(boxAt(place, width, height)),
  State({ name: 'walk', facing: place.fields.facing === 'left' ? -1 : 1 }),
];

const Patrollers = query({
  patrols: Patrols,
  feet: OnFoot,
  box: Hitbox,
  motion: Motion,
  state: State,
});

function steerPatrols(world: World): void {
  for (const { patrols, feet, box, motion, state } of world.queryAwake(Patrollers)) {
    if (state.name !== 'walk' || !motion.grounded) continue;
    const turns = feet.blocked || isUnsafeAhead(world, box, state.facing);
    // With no way on in either direction it stands still, rather than flicker between them.
    const cornered = turns && isUnsafeAhead(world, box, -state.facing);
    if (turns && !cornered) face(state, -state.facing);
    motion.vx = cornered ? 0 : state.facing * patrols.speed;
  }
}

export const patrolling: Feature = (_, schedule) => schedule.add('intent', steerPatrols);

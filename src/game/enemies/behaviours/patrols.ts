import { trait, type Component } from '../../../ecs/component.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { field, type ChoiceField, type NumberField } from '../../../level/fields.ts';
import type { Place } from '../../blueprint.ts';
import { Motion } from '../../motion.ts';
import { boxAt, face, Hitbox, State } from '../../thing.ts';
import { isUnsafeAhead, OnFoot } from './on-foot.ts';
import { RestsIn } from './rest.ts';

/** While in the `walk` state, goes to and fro, turning at walls, ledges and spikes. It stops to attack. */
const Patrols = trait<{ speed: number }>('Patrols', {
  requires: () => [OnFoot(), RestsIn({ state: 'walk' })],
  systems: [steerPatrols],
});

type PatrolFields = { speed: NumberField; facing: ChoiceField<'left' | 'right'> };

export const patrolFields = (speed: number): PatrolFields => ({
  speed: field.number(speed, [0, 12], 'In tiles a second.'),
  facing: field.choice(['left', 'right'], 'The way it sets off.'),
});

export const facingOf = ({ fields }: Place<PatrolFields>): State['facing'] =>
  fields.facing === 'left' ? -1 : 1;

/** The components of a patroller of the given size. */
export const patrol = (place: Place<PatrolFields>, width: number, height: number): Component[] => [
  Patrols({ speed: place.fields.speed }),
  Hitbox(boxAt(place, width, height)),
  State({ name: 'walk', facing: facingOf(place) }),
];

const Patrollers = query({
  patrols: Patrols,
  feet: OnFoot,
  box: Hitbox,
  motion: Motion,
  state: State,
});

export function steerPatrols(world: World): void {
  for (const { patrols, feet, box, motion, state } of world.queryAwake(Patrollers)) {
    if (state.name === 'warn' && motion.grounded) motion.vx = 0;
    if (state.name !== 'walk' || !motion.grounded) continue;
    const turns = feet.blocked || isUnsafeAhead(world, box, state.facing);
    // With no way on in either direction it stands still, rather than flicker between them.
    const cornered = turns && isUnsafeAhead(world, box, -state.facing);
    if (turns && !cornered) face(state, -state.facing);
    motion.vx = cornered ? 0 : state.facing * patrols.speed;
  }
}

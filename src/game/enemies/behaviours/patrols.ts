import { trait, type Component } from '../../../ecs/component.ts';
import { optional, query } from '../../../ecs/query.ts';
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

/** Where its middle turns back, if it gets that far. */
export const PatrolRange = trait<{ left: number; right: number }>('PatrolRange');

type PaceFields = { speed: NumberField; facing: ChoiceField<'left' | 'right'> };
type PatrolFields = PaceFields & { ahead: NumberField; behind: NumberField };

export const paceFields = (speed: number): PaceFields => ({
  speed: field.number(speed, [0, 12], 'In tiles a second.'),
  facing: field.choice(['left', 'right'], 'The way it sets off.'),
});

export const patrolFields = (speed: number): PatrolFields => ({
  ...paceFields(speed),
  ahead: field.number(
    0,
    [0, 100],
    'Tiles that it goes before it turns back. No limit, if behind is 0 too.',
  ),
  behind: field.number(0, [0, 100], 'Tiles that it goes past its cell on the way back.'),
});

export const facingOf = ({ fields }: Place<PaceFields>): State['facing'] =>
  fields.facing === 'left' ? -1 : 1;

function rangeOf(place: Place<PatrolFields>): Component[] {
  const { ahead, behind } = place.fields;
  if (ahead === 0 && behind === 0) return [];
  const [toLeft, toRight] = facingOf(place) < 0 ? [ahead, behind] : [behind, ahead];
  return [PatrolRange({ left: place.x + 0.5 - toLeft, right: place.x + 0.5 + toRight })];
}

/** The components of a patroller of the given size. */
export const patrol = (place: Place<PatrolFields>, width: number, height: number): Component[] => [
  Patrols({ speed: place.fields.speed }),
  Hitbox(boxAt(place, width, height)),
  State({ name: 'walk', facing: facingOf(place) }),
  ...rangeOf(place),
];

const Patrollers = query({
  patrols: Patrols,
  range: optional(PatrolRange),
  feet: OnFoot,
  box: Hitbox,
  motion: Motion,
  state: State,
});

export function steerPatrols(world: World): void {
  for (const { patrols, range, feet, box, motion, state } of world.queryAwake(Patrollers)) {
    if (state.name === 'warn' && motion.grounded) motion.vx = 0;
    if (state.name !== 'walk' || !motion.grounded) continue;
    const isAtEnd = range && (state.facing < 0 ? box.x <= range.left : box.x >= range.right);
    const turns = feet.blocked || isAtEnd || isUnsafeAhead(world, box, state.facing);
    // With no way on in either direction it stands still, rather than flicker between them.
    const cornered = turns && isUnsafeAhead(world, box, -state.facing);
    if (turns && !cornered) face(state, -state.facing);
    motion.vx = cornered ? 0 : state.facing * patrols.speed;
  }
}

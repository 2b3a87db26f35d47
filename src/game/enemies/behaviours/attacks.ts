import { trait } from '../../../ecs/component.ts';
import { event } from '../../../ecs/event.ts';
import { query } from '../../../ecs/query.ts';
import type { World } from '../../../ecs/world.ts';
import { middleOf } from '../../../physics/box.ts';
import { isBlock } from '../../../physics/terrain.ts';
import { emitCue } from '../../emit-cue.ts';
import { CurrentLevel } from '../../current-level.ts';
import { theHero } from '../../hero/hero.ts';
import { isPlaying } from '../../hero/life.ts';
import type { Feature } from '../../phases.ts';
import { Hitbox, enter, face, State } from '../../thing.ts';

interface Aggro {
  /** Tiles it sees to either side, above itself and below. */
  readonly range: number;
  readonly above: number;
  readonly below: number;
  /** The least time it idles between attacks. */
  readonly restTicks: number;
  readonly warnTicks: number;
}

/**
 * Goes from `idle` to `warn` on seeing the hero, then to `attack`, and sends `Attacked`.
 * What the attack is, and how it gets back to `idle`, is up to another behaviour.
 */
export const Attacks = trait<Aggro>('Attacks', () => [State({ facing: -1 })]);

export const Attacked = event('Attacked');

const Attackers = query({ aggro: Attacks, box: Hitbox, state: State });

function seesHero(world: World, box: Readonly<Hitbox>, { range, above, below }: Aggro): boolean {
  const hero = theHero(world).box;
  const [dx, dy] = [hero.x - box.x, middleOf(hero) - middleOf(box)];
  if (Math.abs(dx) > range || dy < -above || dy > below || !isPlaying(world)) return false;

  const { terrain } = world.resource(CurrentLevel);
  const samples = Math.ceil(2 * (Math.abs(dx) + Math.abs(dy)));
  for (let sample = 1; sample < samples; sample++) {
    const [x, y] = [box.x + (dx * sample) / samples, middleOf(box) + (dy * sample) / samples];
    if (isBlock(terrain.cellAt(Math.floor(x), Math.floor(y)))) return false;
  }
  return true;
}

function watchAndWarn(world: World): void {
  for (const { entity, aggro, box, state } of world.queryAwake(Attackers)) {
    if (state.name === 'idle' && state.ticks >= aggro.restTicks && seesHero(world, box, aggro)) {
      face(state, theHero(world).box.x - box.x);
      enter(state, 'warn');
      emitCue(world, 'warn', entity);
    } else if (state.name === 'warn' && state.ticks >= aggro.warnTicks) {
      enter(state, 'attack');
      emitCue(world, 'attack', entity);
      world.emit(Attacked, { entity });
    }
  }
}

export const attacking: Feature = (_, schedule) => schedule.add('intent', watchAndWarn);

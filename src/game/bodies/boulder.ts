import { tag, trait } from '../../ecs/component.ts';
import { query, type RowOf } from '../../ecs/query.ts';
import type { World } from '../../ecs/world.ts';
import { field } from '../../level/fields.ts';
import { middleOf, overlaps } from '../../physics/box.ts';
import { approach, length } from '../../physics/math.ts';
import { circle, isResting, TICKS_TO_REST } from '../../physics/rigid/body.ts';
import { DT } from '../../physics/time.ts';
import { blueprint } from '../blueprint.ts';
import { emitCue } from '../emit-cue.ts';
import { Enemy, strike } from '../enemies/behaviours/combat.ts';
import { activeHeroes, nearestHero } from '../hero/hero.ts';
import { attackHero } from '../hero/life.ts';
import { Deflects } from '../pennant/hit.ts';
import { Smashes } from '../terrain/smashes.ts';
import { Hitbox } from '../thing.ts';
import { tuning } from '../versioned.ts';
import { looseBody } from './loose.ts';
import { Rigid } from './rigid.ts';

const DIAMETER = 0.96;
const CORNERS = circle(DIAMETER);
const DENSITY = 2.5;

export const BoulderTuning = tuning('boulder', {
  /** Tiles a second, each second. */
  rollingDrag: 0.9,
  /** Tiles a second, towards the victim. Pushing a boulder is enough to flatten an enemy. */
  flattensEnemy: 1.5,
  flattensHero: 5,
});

const Rolls = tag('Rolls', { systems: [rollBoulders, flattenVictims] });
/** Holds still until the hero is within this many tiles to either side. */
const WaitsForHero = trait<{ range: number }>('WaitsForHero');

const Rolling = query({ rigid: Rigid, box: Hitbox }, { with: [Rolls] });
const Waiting = query({ rigid: Rigid, trigger: WaitsForHero });
const Victims = query({ box: Hitbox }, { with: [Enemy] });

export function rollBoulders(world: World): void {
  const { rollingDrag } = world.resource(BoulderTuning);
  for (const { entity, rigid, trigger } of world.queryAwake(Waiting)) {
    const near = Math.abs(nearestHero(world, rigid).box.x - rigid.x) <= trigger.range;
    Object.assign(rigid, { vx: 0, vy: 0, still: near ? 0 : TICKS_TO_REST });
    if (!near) continue;
    world.remove(entity, WaitsForHero);
    emitCue(world, 'warn', entity);
  }
  for (const { rigid } of world.queryAwake(Rolling))
    rigid.vx = approach(rigid.vx, 0, rollingDrag * DT);
}

/** How fast a boulder is running into a victim that it touches. */
function closingSpeed({ rigid, box }: RowOf<typeof Rolling>, victim: Readonly<Hitbox>): number {
  if (!overlaps(box, victim, 0.02)) return 0;
  const [dx, dy] = [victim.x - rigid.x, middleOf(victim) - rigid.y];
  // Whoever is on top is riding it.
  return dy < -DIAMETER / 2 ? 0 : (rigid.vx * dx + rigid.vy * dy) / (length(dx, dy) || 1);
}

export function flattenVictims(world: World): void {
  const { flattensEnemy, flattensHero } = world.resource(BoulderTuning);
  for (const boulder of world.queryAwake(Rolling)) {
    if (isResting(boulder.rigid)) continue;
    for (const victim of world.queryAwake(Victims)) {
      if (closingSpeed(boulder, victim.box) > flattensEnemy) strike(world, victim.entity, 'defeat');
    }
    for (const hero of activeHeroes(world)) {
      if (closingSpeed(boulder, hero.box) > flattensHero) attackHero(world, hero);
    }
  }
}

export const boulder = blueprint({
  kind: 'boulder',
  symbol: '🟤',
  group: 'body',
  help: 'Rolls down slopes and flattens enemies. At speed it flattens the hero too.',
  fields: {
    mass: field.number(4, [1, 12], 'How hard it presses on seesaws and bridges.'),
    trigger: field.number(
      0,
      [0, 100],
      'It waits until the hero is this many columns away. 0 does not wait.',
    ),
  },
  resets: true,
  components(place) {
    const { mass, trigger } = place.fields;
    const size = { width: DIAMETER, height: DIAMETER, corners: CORNERS, maxTilt: Infinity };
    const components = looseBody(
      place,
      { ...size, freedom: 'rolls', mass, inertia: mass },
      DENSITY,
    );
    return [
      ...components,
      Rolls(),
      Deflects(),
      Smashes(),
      ...(trigger > 0 ? [WaitsForHero({ range: trigger })] : []),
    ];
  },
});

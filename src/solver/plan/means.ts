// Errands that are no end in themselves, but may open the way to one.

import { optional, query } from '../../ecs/query.ts';
import { Loose } from '../../game/bodies/rigid.ts';
import { State, Thing } from '../../game/thing.ts';
import { Gate } from '../../game/zones/gate.ts';
import { Trigger } from '../../game/zones/triggers.ts';
import { Occupied } from '../../game/zones/zone.ts';
import { Mark } from '../guide/chart.ts';
import { FAR, isDoubtful, MIRACLE } from '../guide/field.ts';
import { LooseBodies } from '../queries.ts';
import type { Kit } from '../search/leg.ts';
import { pressErrand, type Errand } from './errand.ts';
import { cellOfBody, haulErrand, haulsOf } from './hauling.ts';

/** Only the bodies nearest to the hero are thought of. */
const MOST_BODIES = 12;
/** Of the bodies that could be brought to a plate, this many are considered. */
const BODIES_PER_PLATE = 2;
/** Ticks. A plate that stays down for less than this is meant for a weight. */
const BRIEF = 20;
/** Ticks. Pressing a trigger that will not stay down, or moving a body off one, is a last resort. */
const UNLIKELY = 2500;

const Triggers = query({
  trigger: Trigger,
  thing: Thing,
  state: State,
  occupied: optional(Occupied),
});

interface Option {
  readonly errand: Errand;
  readonly cost: number;
}

/** What might help with an errand that looks out of reach, the easiest first. */
export function meansTo(kit: Kit, errand: Errand): Errand[] {
  const { guide } = kit;
  const situation = guide.situation();
  const walkTo = ({ cells }: Errand): number =>
    guide.compass(cells, situation).from(guide.heroCell);
  return [...presses(kit, errand), ...stepsUp(kit, errand)]
    .map(({ errand, cost }) => ({ errand, cost: cost + walkTo(errand) }))
    .filter(({ cost }) => cost < FAR)
    .sort((a, b) => a.cost - b.cost)
    .map((option) => option.errand);
}

function freeBodies({ rig: { world, hero }, guide }: Kit): { entity: number; cell: number }[] {
  const weights = world
    .all(Triggers)
    .flatMap(({ trigger, occupied }) => (trigger.holdTicks < Infinity ? (occupied?.by ?? []) : []));
  return world
    .all(LooseBodies)
    .filter(({ entity }) => !weights.includes(entity))
    .sort((a, b) => Math.abs(a.box.x - hero.box.x) - Math.abs(b.box.x - hero.box.x))
    .slice(0, MOST_BODIES)
    .map(({ entity, box }) => ({ entity, cell: cellOfBody(guide.chart, box) }));
}

/** Ways to press what opens a gate on the way, or to press a switch that the hero cannot get at. */
function presses(kit: Kit, { cells }: Errand): Option[] {
  const {
    rig: { world },
    guide,
  } = kit;
  const situation = guide.situation();
  const distanceWith = (barriers: readonly number[]): number =>
    guide.compass(cells, { ...situation, barriers }).from(guide.heroCell);
  const isInTheWay = (channel: string): boolean => {
    const others = situation.barriers.filter((gate) => world.peek(gate, Gate)?.channel !== channel);
    return distanceWith(others) < distanceWith(situation.barriers) - MIRACLE / 2;
  };

  return world.all(Triggers).flatMap(({ entity, trigger, thing, state, occupied }) => {
    const isWeighted = (): boolean =>
      world.peek(entity, Occupied)?.by.some((one) => world.has(one, Loose)) ?? false;
    const isKeptOn =
      state.name === 'on' && (trigger.holdTicks === Infinity || (occupied && isWeighted()));
    const cell = guide.chart.cellFor(thing);
    const isTheErrand = cells.includes(cell);
    if (isKeptOn || !(isTheErrand || isInTheWay(trigger.channel))) return [];

    const byBody = freeBodies(kit)
      .map((body) => ({
        body: body.entity,
        cost: haulsOf(kit, body.entity, cell, true).get(body.cell) ?? Infinity,
      }))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, BODIES_PER_PLATE)
      .map(({ body, cost }) => {
        const isPressed = (): boolean =>
          trigger.holdTicks === Infinity ? world.peek(entity, State)?.name === 'on' : isWeighted();
        return { errand: haulErrand(kit, body, cell, isPressed), cost };
      });
    const byHero = {
      errand: pressErrand(kit, entity, thing),
      cost: trigger.holdTicks < BRIEF ? UNLIKELY : 0,
    };
    return state.name === 'on' || isTheErrand ? byBody : [...byBody, byHero];
  });
}

/** For each body, the nearest place from which its top would put the errand in easier reach. */
function stepsUp(kit: Kit, { cells }: Errand): Option[] {
  const { guide } = kit;
  const { chart } = guide;
  const compass = guide.compass(cells, { ...guide.situation(), barriers: [] });
  if (!isDoubtful(compass.from(guide.heroCell))) return [];

  return freeBodies(kit).flatMap(({ entity, cell }) => {
    const now = Math.min(compass.from(cell), compass.from(guide.heroCell));
    let best: { spot: number; cost: number; worth: number } | undefined;
    for (const [spot, cost] of haulsOf(kit, entity, cell, false)) {
      const top = spot - chart.width;
      if (!chart.has(spot, Mark.Shelf) || chart.has(top, Mark.Solid)) continue;
      const gain = Math.min(compass.from(spot), now) - compass.from(top);
      const worth = Math.min(gain, MIRACLE) - cost / 8;
      if (gain > MIRACLE / 2 && worth > (best?.worth ?? -Infinity)) best = { spot, cost, worth };
    }
    return best && best.spot !== cell
      ? [{ errand: haulErrand(kit, entity, best.spot), cost: best.cost }]
      : [];
  });
}

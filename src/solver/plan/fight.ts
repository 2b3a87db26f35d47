import { ChildOf, type Entity } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import { Boss } from '../../game/bosses/boss.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Box, Thing } from '../../game/thing.ts';
import { topOf } from '../../physics/box.ts';
import type { Aim, Kit } from '../search/leg.ts';
import { compassesFor, describe, type Errand } from './errand.ts';

/** Ticks. Until a boss is open to a stomp, staying alive for this long counts as getting nearer. */
const LONGEST_ROUTINE = 1500;
/** Ticks. A hero this near is in the fight, and need come no nearer while it waits. */
const RINGSIDE = 40;
const MISSILE_LEFT = 60;

const Bosses = query({ thing: Thing }, { with: [Boss] });
const Missiles = query({ box: Box, childOf: ChildOf }, { with: [Stompable] });

/** To land one more hit on a boss, stomping whatever it throws on the way. */
function nextHit(kit: Kit, boss: Entity): Aim {
  const { world, progress } = kit.rig;
  const hitsTaken = (): number => world.peek(boss, Boss)?.hits ?? Infinity;
  const [hitsBefore, since] = [hitsTaken(), progress.tick];
  const compassFor = compassesFor(kit);

  function distance(situation: number): number {
    const toTopOf = (box: Readonly<Box>): number =>
      compassFor([kit.guide.chart.cellOf({ x: box.x, y: topOf(box) - 0.2 })], situation).fromHero();
    const box = world.peek(boss, Box);
    if (!box) return 0;
    if (world.has(boss, Stompable)) return toTopOf(box);

    const wait = 2 * RINGSIDE + Math.max(LONGEST_ROUTINE - (progress.tick - since), 0) * 0.8;
    const missile = world.query(Missiles).find(({ childOf }) => childOf.parent === boss);
    if (missile) return wait + MISSILE_LEFT + toTopOf(missile.box);
    const home = world.peek(boss, Thing) ?? box;
    const away = compassFor([kit.guide.chart.cellAt(home.x, home.y)], situation).fromHero();
    return wait + Math.max(away - RINGSIDE, 0);
  }
  return { isMet: () => hitsTaken() > hitsBefore, distance };
}

export function bossErrands(kit: Kit): Errand[] {
  const { world } = kit.rig;
  return world.all(Bosses).map(({ entity, thing }) => ({
    purpose: 'furler',
    what: describe(thing),
    cells: [kit.guide.chart.cellAt(thing.x, thing.y)],
    isDone: () => !world.has(entity, Boss),
    aim: () => nextHit(kit, entity),
  }));
}

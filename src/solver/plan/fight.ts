import { ChildOf, type Entity } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import { Arena, centreOf } from '../../game/bosses/arena.ts';
import { Boss } from '../../game/bosses/boss.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Box, State, Thing } from '../../game/thing.ts';
import { topOf } from '../../physics/box.ts';
import type { Aim, Kit } from '../search/leg.ts';
import { compassesFor, landmarkOf, type Errand } from './errand.ts';

/** Ticks. Until a boss is open to a stomp, staying alive for this long counts as getting nearer. */
const LONGEST_ROUTINE = 1500;
/** Ticks. A hero this near is in the fight, and need come no nearer while it waits. */
const RINGSIDE = 40;
/** Ticks still to go when the boss has yet to throw, when it has, and when that is on its way back. */
const STAGES = { waiting: 480, thrown: 400, returned: 100 };

const Bosses = query({ thing: Thing, arena: Arena }, { with: [Boss] });
const Missiles = query({ box: Box, state: State, childOf: ChildOf });

/** To land one more hit on a boss, stomping whatever it throws on the way. */
function nextHit(kit: Kit, boss: Entity, ringside: readonly number[]): Aim {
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

    const missiles = world.query(Missiles).filter(({ childOf }) => childOf.parent === boss);
    if (missiles.some(({ state }) => state.name === 'return'))
      return STAGES.returned + toTopOf(box);
    const target = missiles.find(({ entity }) => world.has(entity, Stompable));
    if (target) return STAGES.thrown + toTopOf(target.box);

    const wait = Math.max(LONGEST_ROUTINE - (progress.tick - since), 0) * 0.8;
    const away = compassFor(ringside, situation).fromHero();
    return STAGES.waiting + wait + Math.max(away - RINGSIDE, 0);
  }
  return { isMet: () => hitsTaken() > hitsBefore, distance };
}

export function bossErrands(kit: Kit): Errand[] {
  const { world } = kit.rig;
  return world.all(Bosses).map(({ entity, thing, arena }) => {
    const cells = [kit.guide.chart.cellOf({ x: centreOf(arena), y: arena.floor })];
    const isDone = (): boolean => !world.has(entity, Boss);
    return {
      purpose: 'furler',
      what: landmarkOf(thing),
      cells,
      isDone,
      aim: () => nextHit(kit, entity, cells),
    };
  });
}

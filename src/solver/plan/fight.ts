import { ChildOf } from '../../ecs/component.ts';
import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { Arena } from '../../game/bosses/arena.ts';
import { Boss } from '../../game/bosses/boss.ts';
import { Staged } from '../../game/bosses/stages.ts';
import { Stompable } from '../../game/enemies/behaviours/combat.ts';
import { Hitbox, State, Thing } from '../../game/thing.ts';
import { topOf } from '../../physics/box.ts';
import type { SearchContext, SearchGoal } from '../search/local-search.ts';
import { nextStagedHit, siteOf } from './staged-fight.ts';
import { heuristicsFor, landmarkOf, type Subgoal } from './subgoal.ts';

/** Ticks. Until a boss is open to a stomp, staying alive for this long counts as getting nearer. */
const LONGEST_ROUTINE = 1500;
/** Ticks. A hero this near is in the fight, and need come no nearer while it waits. */
const IN_FIGHT = 40;
/** Ticks still to go when the boss has yet to throw, when it has, and when that is on its way back. */
const STAGES = { waiting: 480, thrown: 400, returned: 100 };

const Bosses = query({ thing: Thing, arena: Arena }, { with: [Boss] });
const Missiles = query({ box: Hitbox, state: State, childOf: ChildOf });

/** To land one more hit on a boss, stomping whatever it throws on the way. */
function nextHit(context: SearchContext, boss: Entity, arenaCells: readonly number[]): SearchGoal {
  const { world, progress } = context.sim;
  const hitsTaken = (): number => world.read(boss, Boss)?.hits ?? Infinity;
  const [hitsBefore, since] = [hitsTaken(), progress.tick];
  const heuristicFor = heuristicsFor(context);

  function distance(situation: number): number {
    const toTopOf = (box: Readonly<Hitbox>): number =>
      heuristicFor(
        [context.guide.grid.cellOf({ x: box.x, y: topOf(box) - 0.2 })],
        situation,
      ).fromHero();
    const box = world.read(boss, Hitbox);
    if (!box) return 0;
    if (world.has(boss, Stompable)) return toTopOf(box);

    const missiles = world.queryAwake(Missiles).filter(({ childOf }) => childOf.parent === boss);
    if (missiles.some(({ state }) => state.name === 'return'))
      return STAGES.returned + toTopOf(box);
    const target = missiles.find(({ entity }) => world.has(entity, Stompable));
    if (target) return STAGES.thrown + toTopOf(target.box);

    const wait = Math.max(LONGEST_ROUTINE - (progress.tick - since), 0) * 0.8;
    const away = heuristicFor(arenaCells, situation).fromHero();
    return STAGES.waiting + wait + Math.max(away - IN_FIGHT, 0);
  }
  return { isMet: () => hitsTaken() > hitsBefore, distance };
}

/** One for each boss, or for each stage of one that has several. */
export function bossSubgoals(context: SearchContext): Subgoal[] {
  const { world } = context.sim;
  return world.queryAll(Bosses).flatMap(({ entity, thing, arena }) => {
    const stages = world.read(entity, Staged)?.stages;
    return (stages ?? [{ arena }]).map((stage, index) => {
      const cells = [context.guide.grid.cellOf(siteOf(thing.kind, stage.arena, index))];
      const isDone = (): boolean => {
        const hits = world.read(entity, Boss)?.hits;
        return hits === undefined || (stages !== undefined && hits > index);
      };
      const aim = (): SearchGoal =>
        stages ? nextStagedHit(context, entity) : nextHit(context, entity, cells);
      return { purpose: 'condition', what: landmarkOf(thing), cells, isDone, aim };
    });
  });
}

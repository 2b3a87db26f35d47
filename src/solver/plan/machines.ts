import { query } from '../../ecs/query.ts';
import { Drives } from '../../game/machines/drive.ts';
import { GoalCondition } from '../../game/objects/flag.ts';
import { Trigger } from '../../game/objects/triggers.ts';
import { Thing } from '../../game/thing.ts';
import type { SearchContext } from '../search/local-search.ts';
import { pressSubgoal, type Subgoal } from './subgoal.ts';

const Switches = query({ trigger: Trigger, thing: Thing }, { without: [GoalCondition] });

/** To press what the flag does not need, but a machine answers to. The grid cannot tell whether that helps. */
export function driveSubgoals(context: SearchContext): Subgoal[] {
  const { world } = context.sim;
  const channels = new Set(world.queryAll(Drives).map(({ drive }) => drive.channel));
  return world
    .queryAll(Switches)
    .filter(({ trigger }) => channels.has(trigger.channel))
    .map(({ entity, thing }) => pressSubgoal(context, entity, thing));
}

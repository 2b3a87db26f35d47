import { Guide } from '../guide/guide.ts';
import type { SearchContext } from '../search/local-search.ts';
import { Rewinder, rootOf, type Node } from '../search/node.ts';
import type { Simulator } from '../simulator.ts';
import type { Landmark } from '../solution.ts';
import type { Objectives } from './planner.ts';
import { SearchTree } from './search-tree.ts';
import { flagsIn } from './subgoal.ts';

class OutOfBudget extends Error {}

/** Searches from the world as it is. Gives a node that wins, or else the furthest and what it `missed`. */
export function search(
  sim: Simulator,
  objectives: Objectives,
  forbids: SearchContext['forbids'],
  mayGoOn: () => boolean,
): { node: Node; missed?: Landmark[]; wasCutShort?: boolean } {
  const checkBudget = (): void => {
    if (!mayGoOn()) throw new OutOfBudget();
  };
  const nowhere = { node: rootOf(sim), missed: flagsIn(sim.world) };
  const context = { sim, guide: new Guide(sim, checkBudget), rewinder: new Rewinder(sim), forbids };
  let wasCutShort = false;
  let tree: SearchTree | undefined;
  try {
    tree = new SearchTree(context, objectives);
    while (tree.advance()) {
      checkBudget();
      if (sim.steps - tree.deepenedAt > (objectives.patience ?? Infinity)) throw new OutOfBudget();
    }
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    wasCutShort = true;
  }
  return tree?.winner ? { node: tree.winner } : { ...(tree?.furthest() ?? nowhere), wasCutShort };
}

import { Guide } from '../guide/guide.ts';
import type { Rig } from '../rig.ts';
import type { Kit } from '../search/leg.ts';
import { Revisitor, rootOf, type Node } from '../search/node.ts';
import type { Landmark } from '../solution.ts';
import { flagsIn } from './errand.ts';
import { Expedition } from './expedition.ts';
import type { Brief } from './planner.ts';

class OutOfBudget extends Error {}

/** Searches from the world as it is. Gives a node that wins, or else the furthest and what it `missed`. */
export function search(
  rig: Rig,
  brief: Brief,
  forbids: Kit['forbids'],
  mayGoOn: () => boolean,
): { node: Node; missed?: Landmark[]; wasCutShort?: boolean } {
  const checkBudget = (): void => {
    if (!mayGoOn()) throw new OutOfBudget();
  };
  const nowhere = { node: rootOf(rig), missed: flagsIn(rig.world) };
  const kit = { rig, guide: new Guide(rig, checkBudget), revisitor: new Revisitor(rig), forbids };
  let wasCutShort = false;
  let expedition: Expedition | undefined;
  try {
    expedition = new Expedition(kit, brief);
    while (expedition.advance()) checkBudget();
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error;
    wasCutShort = true;
  }
  return expedition?.winner
    ? { node: expedition.winner }
    : { ...(expedition?.furthest() ?? nowhere), wasCutShort };
}

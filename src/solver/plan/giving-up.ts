import { Button } from '../../game/buttons.ts';
import { homeOf, RespawnTuning } from '../../game/hero/respawn.ts';
import { isDoubtful } from '../guide/field.ts';
import type { SearchContext } from '../search/local-search.ts';
import { SHORTEST_HOLD } from '../search/moves.ts';
import { scripted } from './hints.ts';
import { landmarkOf, type Subgoal } from './subgoal.ts';

/** Ticks, beyond the wait for a respawn. */
const SETTLING = 4;

/** To go back to the checkpoint with what has been gained, if the way on looks better from there. */
export function givingUp({ sim, guide }: SearchContext, next: Subgoal): Subgoal[] {
  const { world } = sim;
  const home = homeOf(world, sim.hero.entity);
  const cell = guide.grid.cellFor(home);
  const heuristic = guide.heuristic(next.cells, guide.situation());
  const [fromHere, fromHome] = [heuristic.from(guide.heroCell), heuristic.from(cell)];
  if (!isDoubtful(fromHere) || isDoubtful(fromHome)) return [];

  const holds = [
    { ticks: SHORTEST_HOLD, buttons: Button.Retry },
    { ticks: world.resource(RespawnTuning).ticks + SETTLING, buttons: 0 },
  ];
  const what = { ...landmarkOf(home), kind: 'respawn' };
  return [
    { purpose: 'means', what, cells: [cell], isDone: () => false, aim: () => scripted(holds) },
  ];
}

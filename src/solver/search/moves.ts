import { Button, type Buttons } from '../../game/buttons.ts';
import { CurrentLevel } from '../../game/current-level.ts';
import { DoubleJump } from '../../game/hero/hero.ts';
import { isHeld } from '../../game/hero/moves/grip.ts';
import { Cell } from '../../physics/terrain.ts';
import { Mark, type NavGrid } from '../guide/nav-grid.ts';
import type { Simulator } from '../simulator.ts';
import { pennantMoves } from './pennant-moves.ts';

const { Left, Right, Up, Down, Jump, Dash } = Button;

/** No run changes its buttons sooner than this. */
export const SHORTEST_HOLD = 4;

const STEERING = [Right, Left, 0];
const DASHES = [Right, Left, Up, Right | Up, Left | Up].map((aim) => aim | Dash);
/** Tiles. A press this near a wall is still waiting when the hero gets there. */
const WALL_NEAR = 0.7;

/** Ticks that a run may lose to save one of these. */
const CHARGES = { change: 6, turn: 10, jump: 8, airJump: 14, lateJump: 24, dash: 50, throw: 16 };

/** The holds worth trying now. One that could only do what another does is left out. */
export function movesFor(sim: Simulator, grid: NavGrid, throwsFreely = false): Buttons[] {
  const { hero, box, motion } = sim.hero;
  const { dash } = sim;
  const { held } = sim.hero.input;
  const moves = [...STEERING];
  const addSteered = (buttons: Buttons): number =>
    moves.push(...STEERING.map((way) => way | buttons));

  if (held & Jump ? hero.jumping : canJump(sim)) addSteered(Jump);
  const cell = grid.cellOf(box);
  if (hero.medium === 'water') addSteered(Up);
  else if (grid.has(cell, Mark.Medium)) moves.push(Up);
  if (hero.medium === 'water' || hero.medium === 'wind') addSteered(Down);
  else if (grid.has(cell + grid.width, Mark.Medium)) moves.push(Down);

  const underfoot = sim.world
    .resource(CurrentLevel)
    .terrain.cellAt(Math.floor(box.x), Math.round(box.y));
  if (motion.grounded && underfoot === Cell.Ledge && !(held & Jump)) moves.push(Down | Jump);
  if (dash?.ready && !(held & Dash)) moves.push(...DASHES);
  if (dash && dash.ticks > 0 && held & Dash) moves.push(held);
  return sim.pennant ? [...new Set([...moves, ...pennantMoves(sim, throwsFreely)])] : moves;
}

function canJump({ world, hero: { entity, hero, box, assists } }: Simulator): boolean {
  if (hero.coyote > 0 || hero.jumping || hero.medium === 'water') return true;
  const airJumps = assists.airJumps + Number(world.has(entity, DoubleJump));
  const { space } = world.resource(CurrentLevel);
  return (
    hero.airJumpsUsed < airJumps ||
    !!space.sweepX(box, WALL_NEAR) ||
    !!space.sweepX(box, -WALL_NEAR)
  );
}

/** What it costs to change to these buttons now. It keeps runs plain, and away from the brink. */
export function chargeFor(sim: Simulator, buttons: Buttons): number {
  const { held } = sim.hero.input;
  if (buttons === held) return 0;
  const { hero, motion, state } = sim.hero;
  const pressed = buttons & ~held;
  const turn = pressed & (state.facing > 0 ? Left : Right) ? CHARGES.turn : 0;
  if (pressed & Dash) return turn + CHARGES.dash;
  if (pressed & Button.Throw) return turn + CHARGES.throw;
  if (!(pressed & Jump)) return turn + CHARGES.change;
  if (motion.grounded || hero.medium !== 'air' || hero.move === 'climb' || isHeld(sim.hero))
    return turn + CHARGES.jump;
  return turn + (hero.coyote > 0 ? CHARGES.lateJump : CHARGES.airJump);
}

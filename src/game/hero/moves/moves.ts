import { barrelMove, blastMove } from './barrel.ts';
import { climbMove } from './climb.ts';
import { dashMove } from './dash.ts';
import { glideMove } from './glide.ts';
import { hangMove } from './hang.ts';
import type { HeroContext, Move } from './move.ts';
import { rideMove } from './ride.ts';
import { runMove } from './run.ts';
import { swimMove } from './swim.ts';
import { swingMove } from './swing.ts';
import { windMove } from './wind.ts';
import { reelMove, zipMove } from './zip.ts';

/** In order of priority. The last can always be entered. */
export const MOVES: readonly Move[] = [
  barrelMove,
  rideMove,
  dashMove,
  blastMove,
  reelMove,
  zipMove,
  swingMove,
  climbMove,
  swimMove,
  hangMove,
  glideMove,
  windMove,
  runMove,
];

const BY_NAME = new Map(MOVES.map((move) => [move.name, move]));
const COUNTDOWNS = MOVES.flatMap(({ countDown }) => countDown ?? []);

export const moveNamed = (name: string): Move => BY_NAME.get(name) ?? runMove;

/** Makes this tick's transition, if there is one. */
export function chooseMove(context: HeroContext): void {
  for (const countDown of COUNTDOWNS) countDown(context);
  const current = context.move;
  for (const move of MOVES) {
    if (move === current) {
      if (move.canStay?.(context) ?? move.canEnter(context)) return;
    } else if (move.canEnter(context)) {
      current.exit?.(context);
      context.hero.move = move.name;
      context.move = move;
      return move.enter?.(context);
    }
  }
}

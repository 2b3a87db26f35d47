import { trait } from '../ecs/component.ts';

/** Help that a player can ask for. It is fixed for an attempt, and recorded in its run. */
export interface Assists {
  /** From 0.5 to 1. It slows the clock that feeds the simulation, and changes no rule. */
  readonly speed: number;
  /** Nothing hurts. Pits and crushing still send the hero back. */
  readonly invincible: boolean;
  readonly airJumps: number;
}

export const SLOWEST_SPEED = 0.5;
export const MAX_AIR_JUMPS = 99;
export const NO_ASSISTS: Assists = { speed: 1, invincible: false, airJumps: 0 };

export const isAssisted = ({ speed, invincible, airJumps }: Assists): boolean =>
  speed < 1 || invincible || airJumps > 0;

export const Assisted = trait<Assists>('Assisted');

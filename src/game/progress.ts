import { resource } from '../ecs/resource.ts';

export const Progress = resource('Progress', {
  /** Ticks played. It stands still once the level is won. */
  tick: 0,
  won: false,
  /** Whether it was won at a secret flag. */
  secret: false,
  deaths: 0,
  coins: 0,
  gems: 0,
  /** The last checkpoint that any hero touched, as its index in the layout's placements. -1 before the first. */
  checkpoint: -1,
});

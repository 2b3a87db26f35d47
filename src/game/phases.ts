import type { Plugin } from '../ecs/schedule.ts';

/** One tick, in order. */
export const PHASES = [
  /** Clocks advance, and what is far from the hero falls asleep. */
  'begin',
  /** Platforms move; gates and blocks come and go. */
  'machines',
  /** Weight, water, wind and rope pull on rigid bodies, */
  'forces',
  /** and Matter moves them. */
  'bodies',
  /** What moved carries its riders, and shoves or crushes whoever is in the way. */
  'riders',
  'hero',
  /** Enemies decide what to do, */
  'intent',
  /** and do it. */
  'enemies',
  /** Zones notice who came and went. */
  'zones',
  /** Stomps, hurts and pits. */
  'harm',
  /** The flag, and coming back from the dead. */
  'outcome',
] as const;

export type Phase = (typeof PHASES)[number];
export type Feature = Plugin<Phase>;

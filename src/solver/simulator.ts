import type { World } from '../ecs/world.ts';
import type { Buttons } from '../game/buttons.ts';
import { theHero, type HeroRow } from '../game/hero/hero.ts';
import { Progress } from '../game/progress.ts';
import { step } from '../game/simulation.ts';

/** Whether the hero is on the ground, on a ladder or in water. */
export function isSafe(world: World): boolean {
  const { hero, motion } = theHero(world);
  return motion.grounded || hero.medium === 'ladder' || hero.medium === 'water';
}

/** The real game, with a count of the work done on it. Every budget is in these steps. */
export class Simulator {
  steps = 0;
  readonly progress: NonNullable<typeof Progress.initial>;

  constructor(readonly world: World) {
    this.progress = world.resource(Progress);
  }

  get hero(): HeroRow {
    return theHero(this.world);
  }

  /** Holds buttons for a while, or until the level is won. Says whether the hero lived. */
  hold(buttons: Buttons, ticks = 1): boolean {
    const { world, progress } = this;
    const { deaths } = progress;
    for (let tick = 0; tick < ticks && !progress.won; tick++) {
      step(world, buttons);
      this.steps++;
      if (progress.deaths > deaths) return false;
    }
    return true;
  }
}

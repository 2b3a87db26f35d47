import type { ValueOf } from '../ecs/component.ts';
import type { World } from '../ecs/world.ts';
import { Button, type Buttons } from '../game/buttons.ts';
import { heroOf, type HeroRow } from '../game/hero/hero.ts';
import { Dash } from '../game/hero/moves/dash.ts';
import { pennantOf, type PennantRow } from '../game/pennant/state.ts';
import { Progress } from '../game/progress.ts';
import { step } from '../game/simulation.ts';

/** Whether the hero is on the ground, on a ladder, in a barrel or in water. */
export function isSafe(world: World): boolean {
  const { hero, motion } = heroOf(world);
  return (
    motion.grounded || hero.move === 'climb' || hero.move === 'barrel' || hero.medium === 'water'
  );
}

/** The real game, with a count of the work done on it. Every budget is in these steps. */
export class Simulator {
  steps = 0;
  readonly progress: NonNullable<typeof Progress.initial>;

  constructor(readonly world: World) {
    this.progress = world.resource(Progress);
  }

  get hero(): HeroRow {
    return heroOf(this.world);
  }

  /** The hero's dash, if it has one. `ticks` is 0 unless one is under way. */
  get dash(): ValueOf<typeof Dash> | undefined {
    const { entity, hero } = this.hero;
    const dash = this.world.read(entity, Dash);
    return dash && (hero.move === 'dash' ? dash : { ...dash, ticks: 0 });
  }

  get pennant(): PennantRow | undefined {
    return pennantOf(this.world, this.hero.entity);
  }

  /** Holds buttons for a while, or until the level is won. Says whether the hero lived, or gave up on purpose. */
  hold(buttons: Buttons, ticks = 1): boolean {
    const { world, progress } = this;
    const { deaths } = progress;
    for (let tick = 0; tick < ticks && !progress.won; tick++) {
      step(world, buttons);
      this.steps++;
      if (progress.deaths > deaths && !(buttons & Button.Retry)) return false;
    }
    return true;
  }
}

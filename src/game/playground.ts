import type { World } from '../ecs/world.ts';
import { readLevel } from '../level/read.ts';
import type { Box } from '../physics/box.ts';
import { joinButtons, readButtons } from './buttons.ts';
import { CATALOGUE } from './catalogue.ts';
import { Cued, type CueName } from './cues.ts';
import { heroOf } from './hero/hero.ts';
import type { Motion } from './motion.ts';
import { Progress } from './progress.ts';
import { createWorld, step, type Options } from './simulation.ts';
import { boxAt, Hitbox, State, Things } from './thing.ts';

const PATIENCE_TICKS = 1200;

type HeroSummary = Box & Motion & { keys: number; state: string; facing: number };

/** A level for a test to play in, so that the test can read like the rule it checks. */
export class Playground {
  readonly world: World;
  /** Every cue so far. */
  readonly cues: CueName[] = [];
  /** The highest that the hero's feet have been: the least y. */
  peak: number;

  constructor(text: string, options?: Options) {
    this.world = createWorld(readLevel(text, CATALOGUE).level, options);
    this.world.observe(Cued, (_, { name }) => this.cues.push(name));
    this.peak = this.hero.y;
  }

  get hero(): HeroSummary {
    return this.heroOf(0);
  }

  heroOf(player: number): HeroSummary {
    const { box, motion, state, inventory } = heroOf(this.world, player);
    return {
      ...box,
      ...motion,
      keys: inventory.keys.length,
      state: state.name,
      facing: state.facing,
    };
  }

  get progress(): NonNullable<typeof Progress.initial> {
    return this.world.resource(Progress);
  }

  /** Plays holds such as `'30 R, 12 RJ, 5 -'`, with a column of buttons for each player. */
  play(holds: string): this {
    for (const hold of holds.split(',')) {
      const [ticks, ...columns] = hold.trim().split(' ');
      const buttons = joinButtons(columns.map(readButtons));
      for (let tick = 0; tick < Number(ticks); tick++) {
        step(this.world, buttons);
        this.peak = Math.min(this.peak, this.hero.y);
      }
    }
    return this;
  }

  /** Holds buttons until something is so, and throws if it never is. */
  until(letters: string, isDone: (game: this) => unknown): this {
    for (let tick = 0; tick < PATIENCE_TICKS; tick++) {
      if (isDone(this)) return this;
      this.play(`1 ${letters}`);
    }
    throw new Error(
      `Held ${letters}, but never: ${isDone.toString()}\n${JSON.stringify(this.hero)}`,
    );
  }

  /** Waits until the first thing of a kind is in a state. */
  waitFor(kind: string, state: string): this {
    return this.until('-', () => this.all(kind)[0]?.state === state);
  }

  count(cue: CueName): number {
    return this.cues.filter((name) => name === cue).length;
  }

  all(kind: string): (Hitbox & { entity: number; state?: string; facing?: number })[] {
    const { world } = this;
    return world
      .queryAll(Things)
      .filter(({ thing }) => thing.kind === kind)
      .map(({ entity, thing }) => {
        const box = world.read(entity, Hitbox) ?? boxAt(thing);
        const state = world.read(entity, State);
        return { ...box, entity, state: state?.name, facing: state?.facing };
      });
  }

  the(kind: string): ReturnType<Playground['all']>[number] {
    const [found] = this.all(kind);
    if (!found) throw new Error(`There is no ${kind}.`);
    return found;
  }
}

export const level = (text: string, options?: Options): Playground => new Playground(text, options);

/** The hero starts to the left of a pennant, and has taken it by the time that the test begins. */
export const holding = (text: string, options?: Options): Playground =>
  level(text, options)
    .until('R', (game) => game.count('power-up'))
    .play('10 -');

/** One row of cells on a long floor, under open sky. */
export const onFloor = (cells: string): string => `${sky(8)}${cells}\n${'🟩'.repeat(30)}`;

/** Rows of empty sky, for tests that need headroom. */
export const sky = (rows: number): string => '⬜\n'.repeat(rows);

import type { World } from '../ecs/world.ts';
import { readLevel } from '../level/read.ts';
import type { Assists } from './assists.ts';
import { readButtons } from './buttons.ts';
import { CATALOGUE } from './catalogue.ts';
import { Cued, type CueName } from './cues.ts';
import { theHero } from './hero/hero.ts';
import { Progress } from './progress.ts';
import { createWorld, step } from './simulation.ts';
import { Hitbox, boxAt, State, Things } from './thing.ts';

const PATIENCE_TICKS = 1200;

/** A level for a test to play in, so that the test can read like the rule it checks. */
export class Playground {
  readonly world: World;
  /** Every cue so far. */
  readonly cues: CueName[] = [];
  /** The highest that the hero's feet have been: the least y. */
  peak: number;

  constructor(text: string, assists?: Assists) {
    this.world = createWorld(readLevel(text, CATALOGUE).level, { assists });
    this.world.observe(Cued, (_, { name }) => this.cues.push(name));
    this.peak = this.hero.y;
  }

  get hero(): Hitbox & { vx: number; vy: number; grounded: boolean; state: string } {
    const { box, motion, state } = theHero(this.world);
    return { ...box, ...motion, state: state.name };
  }

  get progress(): NonNullable<typeof Progress.initial> {
    return this.world.resource(Progress);
  }

  /** Plays holds such as `'30 R, 12 RJ, 5 -'`. */
  play(holds: string): this {
    for (const hold of holds.split(',')) {
      const [ticks, letters = ''] = hold.trim().split(' ');
      const buttons = readButtons(letters);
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

  count(cue: CueName): number {
    return this.cues.filter((name) => name === cue).length;
  }

  all(kind: string): (Hitbox & { entity: number; state: string | undefined })[] {
    const { world } = this;
    return world
      .queryAll(Things)
      .filter(({ thing }) => thing.kind === kind)
      .map(({ entity, thing }) => {
        const box = world.read(entity, Hitbox) ?? boxAt(thing);
        return { ...box, entity, state: world.read(entity, State)?.name };
      });
  }

  the(kind: string): ReturnType<Playground['all']>[number] {
    const [found] = this.all(kind);
    if (!found) throw new Error(`There is no ${kind}.`);
    return found;
  }
}

export const level = (text: string, assists?: Assists): Playground => new Playground(text, assists);

/** Rows of empty sky, for tests that need headroom. */
export const sky = (rows: number): string => '⬜\n'.repeat(rows);

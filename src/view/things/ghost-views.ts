import type { World } from '../../ecs/world.ts';
import type { Point } from '../../level/level.ts';
import type { Outfit } from '../../replay/outfit.ts';
import type { Costume } from '../art/costume.ts';
import type { Pen } from '../art/pen.ts';
import { Tracker } from './tracker.ts';
import type { Track } from './track.ts';

export interface ShownGhost {
  readonly world: World;
  readonly outfit: Outfit | undefined;
}

const GHOST = { alpha: 0.55, flash: 0.3 };
/** In a crowd, each has to be told from the others. */
const RIVAL = { alpha: 0.7, flash: 0.05 };
const COLOURS = [
  '#8fd8ff',
  '#ff9d8f',
  '#9be37f',
  '#ffd95e',
  '#d3a8ff',
  '#ff9fdc',
  '#6fe8d0',
  '#d5d9e6',
] as const;

export const ghostColour = (index: number): string => COLOURS[index] ?? COLOURS[0];

/** The heroes of other worlds, each world's in a colour of its own. */
export class GhostViews {
  private ghosts: readonly { tracker: Tracker; outfit: Outfit | undefined }[] = [];

  /** Of each ghost's first hero, as last tracked. */
  get places(): Point[] {
    return this.ghosts.flatMap(({ tracker }) => tracker.heroes[0] ?? []);
  }

  show(ghosts: readonly ShownGhost[]): void {
    this.ghosts = ghosts.map(({ world, outfit }) => ({ tracker: new Tracker(world), outfit }));
  }

  track(alpha: number): void {
    for (const { tracker } of this.ghosts) tracker.begin(alpha);
  }

  forget(): void {
    for (const { tracker } of this.ghosts) tracker.forget();
  }

  dress(costumeOf: (outfit: Outfit | undefined) => Costume | undefined): void {
    for (const { tracker, outfit } of this.ghosts) {
      const [hero] = tracker.heroes;
      if (hero) hero.model.costume = costumeOf(outfit);
    }
  }

  draw(pen: Pen, stamp: (pen: Pen, track: Track) => void): void {
    const { alpha, flash } = this.ghosts.length > 1 ? RIVAL : GHOST;
    this.ghosts.forEach(({ tracker }, index) => {
      for (const hero of tracker.heroes) {
        // The shader cannot fade, so a ghost's cloth is a plain sprite.
        hero.model.still = true;
        stamp(pen.save().fade(alpha).flash(flash).tint(ghostColour(index)), hero);
        pen.restore();
      }
    });
  }
}

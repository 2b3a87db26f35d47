import { finishedWorlds } from '../../campaign/chapters.ts';
import type { PackProgress } from '../../campaign/pack-progress.ts';
import { lastLevelOf, type PackWorld } from '../../campaign/pack.ts';
import type { Resident, Village } from '../../campaign/village.ts';
import type { Point } from '../../level/level.ts';
import { pennantIn } from '../art/bosses/regalia.ts';
import type { Costume } from '../art/costume.ts';
import { GOLD } from '../art/palette.ts';
import type { Pen } from '../art/pen.ts';
import type { Sprite } from '../art/sprite.ts';
import { drawHung, drawLine, hookOf, onLine } from '../cutscenes/festival.ts';

/** A world's part in the story. */
export interface StageWorld {
  readonly world: PackWorld;
  readonly colour: string;
  readonly cloth: Sprite;
  readonly hook: Point;
  /** The kind of its thief. */
  readonly boss: string | undefined;
  /** Whether its pennant is on the line. */
  readonly isHome: boolean;
}

/** Where things are in the village, and who is there. Places are in tiles, at the feet. */
export interface Stage {
  readonly start: Point;
  /** The column under the middle of the line. */
  readonly square: number;
  readonly worlds: readonly StageWorld[];
  readonly residents: readonly Resident[];
  /** What Pip has on. */
  readonly costume: Costume;
}

export function stageFor(
  { start: cell, residents }: Village,
  progress: PackProgress,
  costume: Costume,
  home: readonly PackWorld[] = finishedWorlds(progress),
): Stage {
  const start = { x: cell.x + 0.5, y: cell.y + 1 };
  const worlds = progress.pack.worlds.map((world, index, all) => {
    const colour = world.colour ?? GOLD;
    return {
      world,
      colour,
      cloth: pennantIn(colour),
      hook: hookOf(start, index, all.length),
      boss: lastLevelOf(world)?.boss,
      isHome: home.includes(world),
    };
  });
  return { start, square: onLine(start, 0.5).x, worlds, residents, costume };
}

/** The line, with the pennants that are home. */
export function drawFestivalLine(pen: Pen, { start, worlds }: Stage, seconds: number): void {
  drawLine(pen, start, () => start.y);
  for (const { cloth, hook, isHome } of worlds) if (isHome) drawHung(pen, cloth, hook, seconds);
}

import type { Cue } from '../../game/cues.ts';
import type { Point } from '../../level/level.ts';
import { lookOf } from '../art/looks.ts';
import type { LookState } from '../art/look.ts';
import { clamp, ease, wave } from '../art/motion.ts';
import { INK, WHITE } from '../art/palette.ts';
import { oval, star } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { flat, TILE, type Sprite } from '../art/sprite.ts';
import { lerp } from '../geometry.ts';
import { drawFigure, penAt, type Cutscene } from './cutscene.ts';

/** It lands well within its first roar, during which it can do no harm. */
const DROP = { tiles: 12, seconds: 0.4 };
/** Seconds at which the beaten boss takes off, is out of sight, and its pennant reaches the hero. */
const EXIT = { launch: 0.35, gone: 1.5, caught: 2.2, end: 3.2 };
/** Pieces, and the tiles that they spread to each side and up. */
const SPILL = { count: 48, width: 10, height: 6 };
const TWINKLE = flat(star(0, 0, 4, 46, 10), WHITE);

/** Marks the spot where a boss will land. */
export const BOSS_SHADOW = flat(oval(0, -4, 95, 13), INK);

/** Tiles above its place at which to draw a boss. It waits out of sight, and drops in to roar. */
export function entranceHeight({ state, previous, age }: LookState): number {
  if (state === 'wait') return DROP.tiles;
  if (state !== 'roar' || previous !== 'wait') return 0;
  return DROP.tiles * (1 - clamp(age / DROP.seconds) ** 2);
}

/** A fountain of what the boss drops, which then flutters down. */
function drawSpill(pen: Pen, spills: readonly Sprite[], { x, y }: Point, seconds: number): void {
  const burst = ease(seconds, 1.2);
  for (let i = 0; i < SPILL.count; i++) {
    const [across, up] = [((i * 0.618) % 1) * 2 - 1, ((i * 0.414) % 1) * 1.4 - 0.4];
    const sway = 0.4 * wave(seconds, 0.9, i / 7);
    const piece = spills[i % spills.length];
    penAt(
      pen,
      x + SPILL.width * across * burst + sway,
      y - 2 - SPILL.height * up * burst + 0.6 * seconds ** 2,
    );
    if (piece) pen.fade(clamp((EXIT.end - seconds) * 2)).stamp(piece, 0, 0, i + 2 * sway, 0.8);
    pen.restore();
  }
}

/** The boss is sent spinning into the distance, and the pennant that it stole floats to the hero. */
export function bossExit({ kind, x, y }: Cue, hero: { x: number }): Cutscene {
  const look = lookOf(kind);
  const away = Math.sign(x - hero.x) || 1;
  return {
    seconds: EXIT.end,
    draw(pen, { seconds, hero: catcher, reducedMotion }) {
      const flown = clamp((seconds - EXIT.launch) / (EXIT.gone - EXIT.launch));
      const height = 7 * ease(flown, 1);
      penAt(pen, x + away * 4 * flown, y - 0.8 - height);
      if (flown < 1) {
        pen
          .save()
          .scale(1 - 0.95 * flown)
          .turn(reducedMotion ? 0 : away * 14 * flown)
          .move(0, 0.8 * TILE);
        drawFigure(pen, look, {
          state: 'hurt',
          age: seconds,
          facing: -away,
          emptyHanded: true,
          calm: reducedMotion,
        });
      } else if (seconds < EXIT.gone + 0.4) {
        pen.stamp(TWINKLE, 0, 0, seconds * 3, Math.sin(((seconds - EXIT.gone) / 0.4) * Math.PI));
      }
      pen.restore();

      if (look.spills) drawSpill(pen, look.spills, { x, y }, seconds);
      if (!look.pennant) return;
      const share = clamp(seconds / EXIT.caught);
      const arc = 3.5 * Math.sin(share * Math.PI);
      penAt(
        pen,
        lerp(x, catcher.x + 0.5, share * share),
        lerp(y - 1.5, catcher.y - 1.6, share) - arc,
      );
      pen
        .fade(clamp((EXIT.end - seconds) * 3))
        .stamp(look.pennant, 0, 0, 0.5 * (1 - share) * wave(seconds, 1.5), 1.3)
        .restore();
    },
  };
}

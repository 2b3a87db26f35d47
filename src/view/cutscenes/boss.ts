import type { Cue } from '../../game/cues.ts';
import type { LookState } from '../art/look.ts';
import { lookOf } from '../art/looks.ts';
import { clamp, ease, lerp, wave } from '../art/motion.ts';
import { INK, WHITE } from '../art/palette.ts';
import { oval, star } from '../art/paths.ts';
import { flat, TILE } from '../art/sprite.ts';
import { drawFigure, penAt, type Cutscene } from './cutscene.ts';

/** It lands well within its first roar, during which it can do no harm. */
const DROP = { tiles: 12, seconds: 0.4 };
/** Seconds at which the beaten boss takes off, is out of sight, and its pennant reaches the hero. */
const EXIT = { launch: 0.35, gone: 1.5, caught: 2.2, end: 3.2 };
const TWINKLE = flat(star(0, 0, 4, 46, 10), WHITE);

/** Marks the spot where a boss will land. */
export const BOSS_SHADOW = flat(oval(0, -4, 95, 13), INK);

/** Tiles above its place at which to draw a boss. It waits out of sight, and drops in to roar. */
export function entranceHeight({ state, previous, age }: LookState): number {
  if (state === 'wait') return DROP.tiles;
  if (state !== 'roar' || previous !== 'wait') return 0;
  return DROP.tiles * (1 - clamp(age / DROP.seconds) ** 2);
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

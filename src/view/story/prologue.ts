import type { Terrain } from '../../physics/terrain.ts';
import { opening, OPENING_TIMES as TIMES } from '../cutscenes/opening.ts';
import { between, type Act } from './act.ts';
import { drawPip } from './cast.ts';
import type { Stage } from './stage.ts';

const SETS_OUT = TIMES.calm + 0.8;
const END = SETS_OUT + 2.4;
const RUN_TILES = 22;

/** The theft, as the first level shows it. Here Pip sets out by himself. */
export function prologue(stage: Stage, terrain: Terrain): Act {
  const { start, square, worlds } = stage;
  const theft = opening(
    terrain,
    start,
    worlds.flatMap(({ boss }) => boss ?? []),
  );
  return {
    seconds: END,
    captionTimes: [0, TIMES.storm + 0.8, TIMES.calm + 0.4],
    sounds: [
      [TIMES.storm, 'rumble'],
      [TIMES.theft, 'steal'],
    ],
    focusAt: () => square,
    rowsAt: () => 11,
    moodAt: (seconds) => theft.moodAt?.(seconds),
    draw(pen, seconds) {
      const hero = { x: start.x + 2 + RUN_TILES * between(seconds, SETS_OUT, END), y: start.y };
      theft.draw(pen, { seconds, hero, reducedMotion: false });
      const state = seconds < TIMES.storm ? 'cheer' : seconds < SETS_OUT ? 'idle' : 'run';
      drawPip(pen, stage, hero, { state, time: seconds });
    },
  };
}

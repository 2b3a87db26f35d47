import type { Point } from '../../level/level.ts';
import { Cell, type Terrain } from '../../physics/terrain.ts';
import { fetchLooks } from '../art/late-looks.ts';
import { lookOf } from '../art/looks.ts';
import type { Look } from '../art/look.ts';
import { clamp, wave } from '../art/motion.ts';
import { CREAM, GOLD, SKY, WOOD } from '../art/palette.ts';
import { oval } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { flat, line, solid, sprite, TILE } from '../art/sprite.ts';
import { lerp } from '../geometry.ts';
import { drawFigure, penAt, type Cutscene, type CutsceneFrame } from './cutscene.ts';

import { ALARM, drawHung, drawLine, drawTear, hookOf, NEIGHBOURS } from './festival.ts';

/** Seconds at which the storm breaks, the first thief strikes, and the sky clears. */
export const OPENING_TIMES = { storm: 1.4, theft: 2.6, betweenThefts: 0.55, calm: 5.4 };
const THIEF = { speed: 12, size: 0.75, seconds: 1.6 };
/** Tiles below the start within which the festival looks for the ground. */
const DEEPEST = 6;

/** A pennant hangs at `hook` until its thief swoops through. `since` is the time from that moment. */
function drawTheft(pen: Pen, thief: Look, hook: Point, since: number, seconds: number): void {
  if (thief.pennant && since < 0) {
    drawHung(pen, thief.pennant, hook, seconds, seconds > OPENING_TIMES.storm);
  }
  if (Math.abs(since) > THIEF.seconds) return;
  penAt(pen, hook.x + since * THIEF.speed, hook.y + 1.6 - 5 * since * since)
    .scale(THIEF.size)
    .turn(-0.5 * since);
  drawFigure(pen, thief, { state: 'idle', time: seconds, emptyHanded: since < 0 });
}

/** They dance, are frightened, weep, and at last cheer the hero on as he passes. */
function drawFriend(
  pen: Pen,
  place: Point,
  friend: (typeof NEIGHBOURS)[number],
  { seconds, hero }: CutsceneFrame,
): void {
  const time = seconds + friend.x;
  const isAfraid = seconds > OPENING_TIMES.storm && seconds < OPENING_TIMES.calm;
  const isSad = seconds >= OPENING_TIMES.calm && hero.x < place.x - 2;
  const state = isAfraid ? 'fall' : isSad ? 'idle' : 'cheer';
  const facing =
    seconds < OPENING_TIMES.calm
      ? Math.sign(wave(time, isAfraid ? 0.9 : 0.3)) || 1
      : Math.sign(hero.x - place.x) || 1;
  penAt(pen, place.x, place.y).scale(friend.size);
  if (isAfraid)
    pen.stamp(ALARM, 0, -125, 0.12 * wave(time, 5), clamp((seconds - OPENING_TIMES.storm) * 6));
  drawFigure(pen.save(), lookOf('hero'), {
    state,
    facing,
    time,
    age: time,
    fields: { tint: friend.tint },
  });
  if (isSad) drawTear(pen, facing * 26, -52, time);
  pen.restore();
}

/** The festival beside the hero's start, and the bosses who blow in and steal its pennants. */
export function opening(terrain: Terrain, start: Point, bosses: readonly string[]): Cutscene {
  const groundAt = (x: number): number => {
    let y = Math.round(start.y) - 2;
    while (y < start.y + DEEPEST && terrain.cellAt(Math.floor(x), y) === Cell.Open) y++;
    return y;
  };
  void fetchLooks(bosses);
  const thieves = bosses.map(lookOf);
  const apart = Math.min(
    OPENING_TIMES.betweenThefts,
    (OPENING_TIMES.calm - OPENING_TIMES.theft - 1) / thieves.length,
  );
  return {
    // The friends stay for as long as the level does.
    seconds: Infinity,
    moodAt: (seconds) =>
      seconds > OPENING_TIMES.storm && seconds < OPENING_TIMES.calm ? 'storm' : undefined,
    draw(pen, frame) {
      const { seconds } = frame;
      drawLine(pen, start, groundAt);
      for (const friend of NEIGHBOURS) {
        const x = start.x + friend.x;
        drawFriend(pen, { x, y: groundAt(x) }, friend, frame);
      }
      thieves.forEach((thief, i) => {
        const hook = hookOf(start, i, thieves.length);
        drawTheft(pen, thief, hook, seconds - OPENING_TIMES.theft - i * apart, seconds);
      });
    },
  };
}

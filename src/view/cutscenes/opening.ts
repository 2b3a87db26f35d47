import type { Point } from '../../level/level.ts';
import { Cell, type Terrain } from '../../physics/terrain.ts';
import { fetchLooks } from '../art/late-looks.ts';
import { lookOf } from '../art/looks.ts';
import type { Look } from '../art/look.ts';
import { clamp, wave } from '../art/motion.ts';
import type { Pen } from '../art/pen.ts';
import { TILE } from '../art/sprite.ts';
import { drawFigure, penAt, type Cutscene, type CutsceneFrame } from './cutscene.ts';

import { ALARM, drawHung, drawLine, drawTear, hookOf, NEIGHBOURS } from './festival.ts';

/** Seconds at which the storm breaks, the first thief strikes, and the sky clears. */
export const OPENING_TIMES = { storm: 1.4, theft: 2.6, betweenThefts: 0.55, calm: 5.4 };
const THIEF = { speed: 12, size: 0.75, seconds: 1.6 };
/** Tiles below the start within which the festival looks for the ground. */
const DEEPEST = 6;

/** The wind whirls it up and away. `since` is the time from the moment that it tears loose. */
function drawBlownAway(pen: Pen, { pennant }: Look, hook: Point, since: number): void {
  if (!pennant || since < 0 || since > THIEF.seconds) return;
  const [x, y] = [hook.x + 6 * since + 0.6 * wave(since, 1.5), hook.y - 5 * since * since];
  pen.stamp(pennant, x * TILE, y * TILE, 9 * since - Math.PI / 2, 1.5);
}

/** `since` is the time from the moment that the thief swoops through `hook`. */
function drawTheft(pen: Pen, thief: Look, hook: Point, since: number, seconds: number): void {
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
  // The last of several is not seen until the end: the storm that he sent steals for him.
  const seen = bosses.length > 1 ? bosses.slice(0, -1) : bosses;
  void fetchLooks(seen);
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
        const since = seconds - OPENING_TIMES.theft - i * apart;
        if (thief.pennant && since < 0)
          drawHung(pen, thief.pennant, hook, seconds, seconds > OPENING_TIMES.storm);
        if (i < seen.length) drawTheft(pen, thief, hook, since, seconds);
        else drawBlownAway(pen, thief, hook, since);
      });
    },
  };
}

import type { Point } from '../../level/level.ts';
import { Cell, type Terrain } from '../../physics/terrain.ts';
import type { Look } from '../art/look.ts';
import { lookOf } from '../art/looks.ts';
import { clamp, lerp, wave } from '../art/motion.ts';
import { CREAM, GOLD, SKY, WOOD } from '../art/palette.ts';
import { oval } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { flat, line, solid, sprite, TILE } from '../art/sprite.ts';
import { drawFigure, penAt, type Cutscene, type CutsceneFrame } from './cutscene.ts';

/** Seconds at which the storm breaks, the first thief strikes, and the sky clears. */
const TIMES = { storm: 1.4, theft: 2.6, betweenThefts: 0.55, calm: 5.4 };
/** Tiles from the hero's start. */
const LINE = { from: 3, to: 12, above: 4.4, sag: 0.6 };
const THIEF = { speed: 12, size: 0.75, seconds: 1.6 };
const FRIENDS = [
  { x: 4.3, tint: '#e08840', size: 0.85 },
  { x: 10.6, tint: '#7888e8', size: 1 },
  { x: 11.5, tint: '#f070a8', size: 0.7 },
];
/** Tiles below the start within which the festival looks for the ground. */
const DEEPEST = 6;

const POLE = line('M0 0 L0 100', WOOD, 14);
const KNOB = solid(oval(0, 0, 13), GOLD);
const ROPE = line('M0 0 L100 0', CREAM, 5);
const ALARM = sprite(solid('M-7 -52 L7 -52 L4 -18 L-4 -18 Z', GOLD), solid(oval(0, -4, 5), GOLD));
const TEAR = flat('M0 -10 Q10 6 0 8 Q-10 6 0 -10 Z', SKY);

/** A point of the festival's line, from 0 at one pole to 1 at the other. */
const onLine = (start: Point, share: number): Point => ({
  x: start.x + lerp(LINE.from, LINE.to, share),
  y: start.y - LINE.above + LINE.sag * 4 * share * (1 - share),
});

function drawLine(pen: Pen, start: Point, groundAt: (x: number) => number): void {
  for (const { x, y } of [onLine(start, 0), onLine(start, 1)]) {
    for (let top = groundAt(x) - 1; top > y - 0.9; top -= 0.9)
      pen.stamp(POLE, x * TILE, Math.max(top, y) * TILE);
    pen.stamp(KNOB, x * TILE, y * TILE);
  }
  const spans = Math.ceil(LINE.to - LINE.from) + 1;
  for (let span = 0; span < spans; span++) {
    const [from, to] = [onLine(start, span / spans), onLine(start, (span + 1) / spans)];
    pen.stamp(ROPE, from.x * TILE, from.y * TILE, Math.atan2(to.y - from.y, to.x - from.x));
  }
}

/** A pennant hangs at `hook` until its thief swoops through. `since` is the time from that moment. */
function drawTheft(pen: Pen, thief: Look, hook: Point, since: number, seconds: number): void {
  if (thief.pennant && since < 0) {
    const gust =
      seconds > TIMES.storm
        ? 0.3 * wave(seconds + hook.x, 3) - 0.5
        : 0.08 * wave(seconds + hook.x, 0.7);
    pen.stamp(thief.pennant, hook.x * TILE, hook.y * TILE, gust - Math.PI / 2, 1.5);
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
  friend: (typeof FRIENDS)[number],
  { seconds, hero }: CutsceneFrame,
): void {
  const time = seconds + friend.x;
  const isAfraid = seconds > TIMES.storm && seconds < TIMES.calm;
  const isSad = seconds >= TIMES.calm && hero.x < place.x - 2;
  const state = isAfraid ? 'fall' : isSad ? 'idle' : 'cheer';
  const facing =
    seconds < TIMES.calm
      ? Math.sign(wave(time, isAfraid ? 0.9 : 0.3)) || 1
      : Math.sign(hero.x - place.x) || 1;
  penAt(pen, place.x, place.y).scale(friend.size);
  if (isAfraid) pen.stamp(ALARM, 0, -125, 0.12 * wave(time, 5), clamp((seconds - TIMES.storm) * 6));
  drawFigure(pen.save(), lookOf('hero'), {
    state,
    facing,
    time,
    age: time,
    fields: { tint: friend.tint },
  });
  const drip = (time * 1.3) % 1;
  if (isSad)
    pen.fade(1 - drip * drip).stamp(TEAR, facing * (26 + 22 * drip), -52 + 45 * drip * drip);
  pen.restore();
}

/** The festival beside the hero's start, and the bosses who blow in and steal its pennants. */
export function opening(terrain: Terrain, start: Point, bosses: readonly string[]): Cutscene {
  const groundAt = (x: number): number => {
    let y = Math.round(start.y) - 2;
    while (y < start.y + DEEPEST && terrain.cellAt(Math.floor(x), y) === Cell.Open) y++;
    return y;
  };
  const thieves = bosses.map(lookOf);
  const apart = Math.min(TIMES.betweenThefts, (TIMES.calm - TIMES.theft - 1) / thieves.length);
  return {
    // The friends stay for as long as the level does.
    seconds: Infinity,
    moodAt: (seconds) => (seconds > TIMES.storm && seconds < TIMES.calm ? 'storm' : undefined),
    draw(pen, frame) {
      const { seconds } = frame;
      drawLine(pen, start, groundAt);
      for (const friend of FRIENDS) {
        const x = start.x + friend.x;
        drawFriend(pen, { x, y: groundAt(x) }, friend, frame);
      }
      thieves.forEach((thief, i) => {
        const hook = onLine(start, (i + 1) / (thieves.length + 1));
        drawTheft(pen, thief, hook, seconds - TIMES.theft - i * apart, seconds);
      });
    },
  };
}

import { middleOf } from '../../campaign/village.ts';
import type { Point } from '../../level/level.ts';
import { wave } from '../art/motion.ts';
import { CORAL, CREAM, GOLD, VIOLET } from '../art/palette.ts';
import type { Pen } from '../art/pen.ts';
import { line, solid, TILE } from '../art/sprite.ts';
import { penAt } from '../cutscenes/cutscene.ts';
import { lerp } from '../geometry.ts';
import { between, smoothly, type Act } from './act.ts';
import {
  asVillager,
  crowdOf,
  danceHop,
  drawPip,
  drawThief,
  drawVillager,
  placeInCrowd,
} from './cast.ts';
import { bangsFrom, drawConfetti, drawFireworks } from './flourishes.ts';
import { drawFestivalLine, type Stage } from './stage.ts';
import { statueOf, statuePlace } from './statue.ts';

const TIMES = { land: 7.5, unveil: 8.6, end: 14 };
/** In tiles. A flight starts no nearer than `edge` to the end of the village. */
const FLIGHT = { length: 92, height: 6.5, edge: 16, landsShort: 2.6 };
/** Tiles between the pennants on Pip's string. */
const STRING_STEP = 0.95;

const STRING = line(`M0 0 L${STRING_STEP * TILE} 0`, CREAM, 5);
const SHEET = solid(
  'M-190 -6 Q-215 -260 -175 -440 Q-120 -500 -40 -455 Q70 -470 110 -370 Q150 -200 150 -6 Q95 -30 60 -6 Q0 -32 -50 -6 Q-130 -30 -190 -6 Z',
  VIOLET,
  line('M-110 -400 Q-135 -220 -115 -30 M30 -380 Q65 -200 50 -30', '#8a5cd8', 9),
  line('M-215 -190 Q-30 -150 160 -190', GOLD, 16),
  line('M-25 -170 Q-95 -235 -85 -165 Z M-25 -170 Q45 -235 35 -165 Z', CORAL, 18),
);

/** Pip glides over the village with every pennant in tow, and lands by a present from his friends. */
export function completeEnding(stage: Stage): Act {
  const { start, worlds, residents } = stage;
  const [plinth, statue] = [statuePlace(stage), statueOf(stage)];
  const to = plinth.x - FLIGHT.landsShort;
  const from = Math.min(to, Math.max(FLIGHT.edge, to - FLIGHT.length));
  const crowd = crowdOf(residents);
  const bareLine = { ...stage, worlds: [] };

  const flightAt = (seconds: number): Point => {
    const share = 1 - (1 - between(seconds, 0, TIMES.land)) ** 1.4;
    const height =
      (FLIGHT.height + 0.5 * wave(seconds, 0.45)) *
      (1 - smoothly(seconds, TIMES.land - 1.5, TIMES.land));
    return { x: lerp(from, to, share), y: start.y - height };
  };

  function drawString(pen: Pen, seconds: number): void {
    const { x } = flightAt(seconds);
    const knotAt = (index: number): Point => ({
      x: x - 0.5 - index * STRING_STEP,
      y: flightAt(seconds - index * 0.08).y - 1 + 0.04 * index * wave(seconds, 1.4, -index / 5),
    });
    pen.save().fade(1 - between(seconds, TIMES.land, TIMES.land + 0.5));
    worlds.forEach(({ cloth }, index) => {
      const [knot, ahead] = [knotAt(index + 1), knotAt(index)];
      const slope = Math.atan2(ahead.y - knot.y, STRING_STEP);
      penAt(pen, knot.x, knot.y).stamp(STRING, 0, 0, slope, 1 / Math.cos(slope), 1);
      pen.stamp(cloth, 26, 26 * slope, -1.25 + 0.15 * wave(seconds, 3, index / 4), 1.2).restore();
    });
    pen.restore();
  }

  /** Those whom the flight passes, well away from the crowd that waits at its end. */
  function drawOnlookers(pen: Pen, seconds: number, hero: Point): void {
    const isPassed = (x: number): boolean => Math.abs(x - hero.x) < 22 && x < start.x - 6;
    worlds.forEach(({ world: { plot }, boss }, index) => {
      const x = plot && middleOf(plot);
      if (!boss || !x || !isPassed(x)) return;
      drawThief(
        pen,
        boss,
        { x, y: start.y - danceHop(seconds, index) },
        { facing: Math.sign(hero.x - x) || 1, time: seconds },
      );
    });
    for (const resident of residents) {
      const place = { x: resident.x + 0.5, y: resident.y + 1 };
      if (isPassed(place.x))
        drawVillager(
          pen,
          asVillager(resident),
          place,
          'cheer',
          Math.sign(hero.x - place.x) || 1,
          seconds + place.x * 0.3,
        );
    }
  }

  return {
    seconds: TIMES.end,
    captionTimes: [0.5, TIMES.unveil],
    sounds: [
      [0.1, 'sail'],
      [TIMES.land, 'land'],
      [TIMES.unveil, 'win'],
      ...bangsFrom(TIMES.unveil + 0.8),
    ],
    focusAt: (seconds) =>
      flightAt(seconds).x + lerp(-2, plinth.x - to, smoothly(seconds, TIMES.land - 2, TIMES.land)),
    rowsAt: () => 13,
    moodAt: () => 'dawn',
    draw(pen, seconds) {
      const hero = flightAt(seconds);
      const lifted = between(seconds, TIMES.unveil, TIMES.unveil + 1.2);
      drawFireworks(pen, plinth, seconds - TIMES.unveil - 0.8);
      drawFestivalLine(pen, seconds < TIMES.land + 0.3 ? bareLine : stage, seconds);
      drawOnlookers(pen, seconds, hero);
      penAt(pen, plinth.x, plinth.y);
      if (lifted > 0) pen.stamp(statue);
      pen
        .fade(1 - lifted ** 2)
        .stamp(SHEET, 500 * lifted ** 2, -1300 * lifted, lifted)
        .restore();

      const isWaiting = seconds > TIMES.land - 0.5 && lifted === 0;
      crowd.forEach((villager, index) => {
        const offset = placeInCrowd(index, crowd.length, 2.8);
        const place = { x: plinth.x - 1 + offset, y: start.y };
        drawVillager(
          pen,
          villager,
          place,
          isWaiting ? 'stand' : 'cheer',
          -Math.sign(offset),
          seconds + index * 0.23,
        );
      });
      drawString(pen, seconds);
      const state = seconds < TIMES.land ? 'glide' : lifted < 0.7 ? 'idle' : 'cheer';
      drawPip(pen, stage, hero, { state, time: seconds, carries: true });
      drawConfetti(pen, { x: plinth.x, y: start.y - 5 }, seconds - TIMES.unveil, 10);
    },
  };
}

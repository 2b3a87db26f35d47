import { lookOf } from '../art/looks.ts';
import type { Pen } from '../art/pen.ts';
import { figureOf } from '../art/picture.ts';
import { TILE } from '../art/sprite.ts';
import { drawFigure, penAt } from '../cutscenes/cutscene.ts';
import { drawTear } from '../cutscenes/festival.ts';
import { lerp } from '../geometry.ts';
import { arc, between, smoothly, type Act } from './act.ts';
import {
  crowdOf,
  danceHop,
  drawPip,
  drawThief,
  drawVillager,
  placeInCrowd,
  THIEF_SIZE,
  type Manner,
} from './cast.ts';
import { bangsFrom, drawConfetti, drawFireworks, drawHearts } from './flourishes.ts';
import { drawFestivalLine, type Stage } from './stage.ts';

/** Seconds at which the last thief drops in and lands, Pip steps up and gives, and the party starts again. */
const TIMES = { drop: 1.4, land: 2, step: 4, offer: 5.2, given: 6, party: 7.2, end: 13 };
const DROP = { tiles: 16, seconds: TIMES.land - TIMES.drop, apart: 0.35 };
/** Tiles from the middle of the square. */
const PLACES = { thief: 3, pip: -1.8, giving: 0.4, room: 1.8 };
/** Tiles that the crowd backs away. */
const RETREAT = 1.8;

const heightOfDrop = (seconds: number, landing: number): number =>
  DROP.tiles * (1 - between(seconds, landing - DROP.seconds, landing) ** 2);

/** The last thief comes to the festival, uninvited. Pip gives him his own pennant, and all the thieves join in. */
export function ending(stage: Stage): Act {
  const { start, square, worlds, residents, costume } = stage;
  const ground = { x: square, y: start.y };
  const crowd = crowdOf(residents);
  const guests = worlds.flatMap(({ boss, isHome }) => (isHome && boss) || []);
  const last = guests.pop();
  const lastHeight = last ? (-figureOf(last).bounds().top * THIEF_SIZE) / TILE : 0;
  const landingOf = (guest: number): number => TIMES.party + 0.4 + guest * DROP.apart;

  function drawCrowd(pen: Pen, seconds: number): void {
    const fright =
      smoothly(seconds, TIMES.drop, TIMES.land) - smoothly(seconds, TIMES.party - 0.6, TIMES.party);
    const whileAfraid = seconds < TIMES.step ? 'startled' : 'stand';
    const manner: Manner = fright === 0 ? 'cheer' : fright < 1 ? 'run' : whileAfraid;
    crowd.forEach((villager, index) => {
      const offset = placeInCrowd(index, crowd.length, 3);
      const side = Math.sign(offset);
      const away = side * RETREAT * fright + (side > 0 ? PLACES.room : 0);
      const facing = manner === 'run' && seconds < TIMES.land ? side : -side;
      drawVillager(
        pen,
        villager,
        { x: square + offset + away, y: start.y },
        manner,
        facing,
        seconds + index * 0.23,
      );
    });
  }

  function drawLastThief(pen: Pen, kind: string, seconds: number): void {
    const hop = seconds > TIMES.party ? danceHop(seconds - TIMES.party, 0) : 0;
    const place = {
      x: square + PLACES.thief,
      y: start.y - heightOfDrop(seconds, TIMES.land) - hop,
    };
    const head = { x: place.x, y: place.y - lastHeight };
    drawThief(pen, kind, place, { facing: -1, time: seconds });
    if (seconds > TIMES.land + 0.7 && seconds < TIMES.given) {
      penAt(pen, head.x - 0.4, lerp(head.y, place.y, 0.24)).scale(2.6);
      for (const side of [-1, 1]) drawTear(pen, side * 9, 0, seconds + side * 0.2);
      pen.restore();
    }
    drawHearts(pen, head, seconds - TIMES.given);

    const share = smoothly(seconds, TIMES.offer, TIMES.given);
    if (seconds < TIMES.offer) return;
    penAt(
      pen,
      lerp(square + PLACES.giving, place.x - 0.9, share),
      lerp(start.y, place.y - 0.9, share) - arc(share),
    );
    drawFigure(pen, lookOf('pennant'), { state: 'stolen', facing: -1, time: seconds / 3, costume });
  }

  return {
    seconds: TIMES.end,
    captionTimes: [TIMES.land + 0.6, TIMES.party],
    sounds: [
      [TIMES.land, 'boss-slam'],
      [TIMES.given, 'gem'],
      [TIMES.party, 'win'],
      ...guests.map((_, guest) => [landingOf(guest), 'slam'] as const),
      ...bangsFrom(TIMES.party + 1.5),
    ],
    focusAt: () => square,
    rowsAt: (seconds) => lerp(10, 14, smoothly(seconds, TIMES.party - 0.5, TIMES.party + 2)),
    moodAt: () => 'night',
    draw(pen, seconds) {
      drawFireworks(pen, ground, seconds - TIMES.party - 1.5);
      drawFestivalLine(pen, stage, seconds);
      guests.forEach((kind, guest) => {
        const side = guest % 2 ? 1 : -1;
        const x = square + side * (guest % 2 ? 6.5 : 3.5) + side * 3.2 * Math.floor(guest / 2);
        const height = heightOfDrop(seconds, landingOf(guest));
        if (height === DROP.tiles) return;
        drawThief(
          pen,
          kind,
          { x, y: start.y - height - danceHop(seconds, guest) },
          { facing: -side, time: seconds },
        );
      });
      if (last && seconds > TIMES.drop) drawLastThief(pen, last, seconds);
      drawCrowd(pen, seconds);

      const step = between(seconds, TIMES.step, TIMES.step + 0.7);
      const isCheering = seconds < TIMES.drop || seconds > TIMES.given + 0.4;
      const state = isCheering ? 'cheer' : step > 0 && step < 1 ? 'run' : 'idle';
      const place = { x: square + lerp(PLACES.pip, PLACES.giving, step), y: start.y };
      drawPip(pen, stage, place, { state, time: seconds, carries: seconds < TIMES.offer });
      drawConfetti(pen, { x: square, y: start.y - 5 }, seconds - TIMES.party, 10);
    },
  };
}

import { middleOf } from '../../campaign/village.ts';
import type { Point } from '../../level/level.ts';
import { wobble } from '../art/motion.ts';
import { pennantOf, TRIANGLE } from '../art/objects/pennant.ts';
import { CREAM } from '../art/palette.ts';
import { star } from '../art/paths.ts';
import type { Pen } from '../art/pen.ts';
import { flat } from '../art/sprite.ts';
import { drawHung } from '../cutscenes/festival.ts';
import { lerp } from '../geometry.ts';
import { arc, between, smoothly, type Act } from './act.ts';
import { crowdOf, drawPip, drawVillager, placeInCrowd, type Manner } from './cast.ts';
import { drawComet, drawConfetti, drawDust, DUST_SECONDS } from './flourishes.ts';
import { drawFestivalLine, type Stage, type StageWorld } from './stage.ts';

/** Seconds at which Pip is seen, jumps, hangs the pennant and lands; and its star sets off and strikes. */
const TIMES = { seen: 0.4, jump: 1.3, hang: 1.7, land: 2.1, launch: 3, strike: 4.5, end: 8 };
const REBUILT = TIMES.strike + DUST_SECONDS / 2;
/** The crowd sets off after the star, and arrives after it. */
const CROWD_LAG = 0.15;
const MAX_FRIENDS = 9;
/** In tiles. */
const RUN_UP = 12;

function mannerAt(seconds: number, isTravelling: boolean): Manner {
  if (isTravelling) return 'run';
  if (seconds < TIMES.hang) return seconds < TIMES.seen ? 'stand' : 'startled';
  return seconds < TIMES.launch + CROWD_LAG || seconds > REBUILT ? 'cheer' : 'startled';
}

/** Pip runs in and hangs a pennant on the line. A star flies from it, and the world's plot is rebuilt. */
export function homecoming(stage: Stage, { world, colour, cloth, hook }: StageWorld): Act {
  const { start, square, residents } = stage;
  const { plot } = world;
  const goal = { x: plot ? middleOf(plot) : square, y: start.y };
  const way = Math.sign(goal.x - square);
  const local = residents.filter((resident) => resident.world === world.id);
  const crowd = crowdOf([...new Set([...local, ...residents])].slice(0, MAX_FRIENDS));
  const won = pennantOf({
    shape: TRIANGLE,
    colour,
    trim: CREAM,
    emblem: flat(star(0, 1, 5, 22, 10), CREAM),
  });

  const travelled = (seconds: number): number =>
    plot ? smoothly(seconds, TIMES.launch, TIMES.strike) : 0;
  const starAt = (seconds: number): Point | undefined => {
    const share = travelled(seconds);
    if (share === 0 || share === 1) return undefined;
    return { x: lerp(hook.x, goal.x, share), y: lerp(hook.y, goal.y - 2, share) - 3 * arc(share) };
  };

  function drawHero(pen: Pen, seconds: number, share: number): void {
    const [runUp, jump] = [
      between(seconds, 0, TIMES.land),
      between(seconds, TIMES.jump, TIMES.land),
    ];
    const x = lerp(hook.x + 0.4 - RUN_UP * (1 - runUp) ** 1.5, goal.x, share);
    const y = start.y - (start.y - hook.y - 1.6) * arc(jump);
    const carries = seconds < TIMES.hang;
    const inAir = carries ? 'rise' : 'fall';
    const afterwards = mannerAt(seconds, share > 0 && share < 1);
    const onGround = jump === 0 ? 'run' : afterwards === 'startled' ? 'idle' : afterwards;
    drawPip(
      pen,
      stage,
      { x, y },
      {
        state: jump > 0 && jump < 1 ? inAir : onGround,
        facing: share > 0 ? way : 1,
        time: seconds,
        carries,
        costume: { ...stage.costume, pennant: won },
      },
    );
  }

  return {
    seconds: plot ? TIMES.end : TIMES.strike + 1,
    captionTimes: [0, plot ? REBUILT : TIMES.launch],
    sounds: [
      [TIMES.jump, 'jump'],
      [TIMES.hang, 'checkpoint'],
      ...(plot
        ? ([
            [TIMES.launch, 'power-up'],
            [TIMES.strike, 'boss-slam'],
            [REBUILT + 0.3, 'win'],
          ] as const)
        : []),
    ],
    rebuildTime: REBUILT,
    focusAt: (seconds) => lerp(square, goal.x, travelled(seconds)),
    rowsAt: (seconds) => lerp(9.5, 16, travelled(seconds)),
    // The rain outlasts the rebuilding by a moment, so that it fades away.
    moodAt: (seconds) => (travelled(seconds) > 0.4 && seconds < REBUILT + 0.3 ? 'rain' : undefined),
    draw(pen, seconds) {
      const share = travelled(seconds - CROWD_LAG);
      const sinceHung = seconds - TIMES.hang;
      drawFestivalLine(pen, stage, seconds);
      if (sinceHung > 0)
        drawHung(pen, cloth, { x: hook.x, y: hook.y + 0.15 * wobble(sinceHung, 3) }, seconds);
      if (plot) drawDust(pen, goal, plot.to - plot.from - 2, seconds - TIMES.strike);

      crowd.forEach((villager, index) => {
        const offset = placeInCrowd(index, crowd.length, 2);
        const isTravelling = share > 0 && share < 1;
        const facing = isTravelling ? way : sinceHung < -0.5 ? -1 : -Math.sign(offset);
        const place = { x: lerp(hook.x, goal.x, share) + offset, y: start.y };
        drawVillager(
          pen,
          villager,
          place,
          mannerAt(seconds, isTravelling),
          facing,
          seconds + index * 0.23,
        );
      });
      drawHero(pen, seconds, share);
      drawConfetti(pen, hook, sinceHung, 4);
      drawComet(pen, (ago) => starAt(seconds - ago), seconds);
      if (plot) drawConfetti(pen, { x: goal.x, y: goal.y - 5 }, seconds - REBUILT - 0.3, 10);
    },
  };
}

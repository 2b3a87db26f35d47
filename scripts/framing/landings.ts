import { Cued, type CueName } from '../../src/game/cues.ts';
import { Heroes } from '../../src/game/hero/hero.ts';
import { heightOf, widthOf, type Level, type Point } from '../../src/level/level.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { Playback } from '../../src/replay/playback.ts';
import type { Run } from '../../src/replay/run.ts';
import { FollowCamera } from '../../src/view/camera/follow-camera.ts';
import { viewOf } from '../../src/view/camera/framing.ts';
import { subjectOf } from '../../src/view/camera/subject.ts';
import type { Rect, Size } from '../../src/view/geometry.ts';

export const WINDOWS = {
  '16:9': { width: 1280, height: 720 },
  'wide phone': { width: 844, height: 390 },
} as const;

/** A flight also ends on these, and the next one starts. */
const BOUNCES: readonly CueName[] = ['wall-jump', 'spring', 'stomp', 'boss-hit'];

/** Moves in which something holds the hero up, so that there is time to look. */
const SUPPORTED = ['climb', 'glide', 'zip', 'swing', 'barrel', 'ride'];

export interface AirborneSpan {
  readonly from: Point;
  readonly to: Point;
  /** What the camera showed at take-off. */
  readonly view: Rect;
}

/**
 * The flights of a run that end outside what the camera showed as they began. A flight is from one
 * hold to the next: ground, a wall, a ladder, water, wind, the sail, a ride, a spring or an enemy's head.
 */
export function blindLandings(level: Level, run: Run, window: Size): AirborneSpan[] {
  const playback = new Playback(level, run);
  const { world } = playback;
  const cues = world.subscribe(Cued);
  const camera = new FollowCamera();
  const size = { width: widthOf(level), height: heightOf(level) };
  const blind: AirborneSpan[] = [];
  let takeOff: Omit<AirborneSpan, 'to'> | undefined;

  while (!playback.finished) {
    playback.step();
    const [row] = world.queryAll(Heroes);
    if (!row) break;
    const names = cues.drain().map(({ name }) => name);
    if (names.includes('respawn') || names.includes('warp')) {
      camera.cut();
      takeOff = undefined;
    }
    const { box, motion, hero, state } = row;
    const to = { x: box.x, y: box.y };
    const subject = subjectOf(world, { ...to, vx: motion.vx, vy: motion.vy });
    const view = viewOf(camera.follow(subject, window, size, 1 / TICKS_PER_SECOND), window);
    const holds =
      motion.grounded ||
      hero.medium !== 'air' ||
      state.name === 'wall-slide' ||
      SUPPORTED.includes(hero.move);
    if (!holds && !names.some((name) => BOUNCES.includes(name))) continue;

    const { left, top, right, bottom } = takeOff?.view ?? view;
    const isSeen = to.x >= left && to.x <= right && to.y >= top && to.y <= bottom;
    if (takeOff && !isSeen) blind.push({ ...takeOff, to });
    takeOff = { from: to, view };
  }
  return blind;
}

import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import { lerp, type Rect, type Size } from '../geometry.ts';
import { roamingRoom, widestZoom, within, zoomFor, type Shot } from './framing.ts';
import type { CameraRules } from './zones.ts';

/** The hero's middle and feet, in tiles. */
export interface Subject extends Point {
  readonly vx: number;
  readonly vy: number;
  /** Standing, swimming, or climbing by ladder, wall or wind: at a height that is worth framing. */
  readonly settled: boolean;
  /** Where a boss is being fought. All of it is kept in the picture. */
  readonly arena?: Pick<Rect, 'left' | 'right'> | undefined;
  /** The y of lower ground that they are about to reach. */
  readonly groundAhead?: number | undefined;
  readonly rules?: CameraRules;
  /** How far apart two heroes are, whose midpoint this is. */
  readonly span?: Size;
}

/** Seconds to close about two thirds of a gap. */
const LAG = { across: 0.14, lead: 0.55, height: 0.26, falling: 0.12, arena: 0.3, zoom: 0.45 };
/** Shares of the view. */
const LEAD = 0.17;
/** How far down the view the hero's feet are: usually, in a fall, and at least when the camera looks down. */
const HORIZON = { usual: 0.73, falling: 0.63, highest: 0.3 };
const SAFE_MARGIN = 0.14;
/** Tiles a second at which the hero is going somewhere. */
const WALKING_SPEED = 2;
/** Tiles above the last footing that the camera ignores: a whole jump. */
const JUMP_ROOM = 4;
/** While the hero falls, the camera aims at where they will be this many seconds later. */
const FALL_FORESIGHT = 0.28;
const HERO_HEIGHT = 1;
const CLOSEST_ZOOM = 1.5;
/** Tiles shown beneath the ground ahead. */
const GROUND_MARGIN = 1.5;
/** Tiles a second: about half a run. */
const SCROLL_SPEED = 4.5;
/** Tiles. In a room, the hero may come this near to the edge of the view. */
const ROOM_MARGIN = 1;
/** Tiles shown either side of an arena. */
const ARENA_MARGIN = 3;

/** Tiles shown beyond each of two heroes: usually, and at least. */
const PAIR_ROOM = { width: 6, height: 4.5 };
export const PAIR_MARGIN = { width: 3, height: 2.5 };
const NO_SPAN = { width: 0, height: 0 };

const approach = (from: number, to: number, lag: number, seconds: number): number =>
  lerp(to, from, Math.exp(-seconds / lag));

function zoomAskedFor({ room, fits, zoom = 1 }: CameraRules, window: Size, usual: number): number {
  const wanted =
    room && fits
      ? Math.min(window.width / (room.right - room.left), window.height / (room.bottom - room.top))
      : usual * zoom;
  return clamp(wanted, widestZoom(window), usual * CLOSEST_ZOOM);
}

/** The zoom at which both of two heroes are seen, with `margin` round them. */
function zoomForPair({ span, rules }: Subject, margin: Size, window: Size): number {
  if (!span || rules?.fits) return Infinity;
  const zoom = Math.min(
    window.width / (span.width + 2 * margin.width),
    window.height / (span.height + 2 * margin.height),
  );
  return Math.max(zoom, widestZoom(window));
}

/** Follows the hero. It knows nothing of Phaser, and the frame rate does not change its path. */
export class FollowCamera {
  private centre: Point | undefined;
  /** From -1 to 1: the way that the camera looks, and the way that it is turning to look. */
  private lead = 0;
  private heading = 0;
  /** The height that the camera frames: where the hero last stood, unless they have left it far. */
  private footing = 0;
  /** The last arena, and from 0 to 1 how far the camera has gone over to framing it. */
  private arena = { left: 0, right: 1 };
  private drawnIn = 0;
  /** Against the usual zoom. */
  private zoom = 1;
  /** From 0 to 1: how far the camera has gone over to keeping inside a room. */
  private confined = 0;
  private groundAhead = -Infinity;

  /** The next shot starts afresh on the hero. */
  cut(): void {
    this.centre = undefined;
  }

  follow(hero: Subject, window: Size, level: Size, seconds: number): Shot {
    const ease = (from: number, to: number, lag: number): number =>
      this.centre ? approach(from, to, lag, seconds) : to;
    const { rules = {} } = hero;
    const plain = zoomFor(window, level);
    this.drawnIn = ease(this.drawnIn, hero.arena ? 1 : 0, LAG.arena);
    this.confined = ease(this.confined, rules.room ? 1 : 0, LAG.arena);
    const wanted = Math.min(
      zoomAskedFor(rules, window, plain),
      zoomForPair(hero, PAIR_ROOM, window),
    );
    this.zoom = Math.min(
      ease(this.zoom, wanted / plain, LAG.zoom),
      zoomForPair(hero, PAIR_MARGIN, window) / plain,
    );

    const { left, right } = (this.arena = hero.arena ?? this.arena);
    const usual = plain * this.zoom;
    const fitting = Math.min(usual, window.width / (right - left + 2 * ARENA_MARGIN));
    const zoom = lerp(usual, fitting, this.drawnIn);

    const view = { width: window.width / zoom, height: window.height / zoom };
    const { x, y } = this.chase(hero, view, level, seconds);
    const room = roamingRoom(view, level);
    const framed = lerp(x, clamp((left + right) / 2, room.left, room.right), this.drawnIn);
    // One of two may run out of an arena faster than the camera lets go of it.
    const reach = hero.span
      ? Math.max((view.width - hero.span.width) / 2 - PAIR_MARGIN.width / 2, 0)
      : Infinity;
    return {
      x: clamp(clamp(framed, hero.x - reach, hero.x + reach), room.left, room.right),
      y,
      zoom,
    };
  }

  private chase(hero: Subject, view: Size, level: Size, seconds: number): Point {
    if (!this.centre) {
      this.lead = this.heading = 0;
      this.footing = hero.y;
      this.groundAhead = -Infinity;
    }

    if (Math.abs(hero.vx) > WALKING_SPEED) this.heading = Math.sign(hero.vx);
    this.lead = approach(this.lead, this.heading, LAG.lead, seconds);
    this.footing = hero.settled ? hero.y : clamp(this.footing, hero.y, hero.y + JUMP_ROOM);
    const falling = !hero.settled && hero.vy > 0 && hero.y >= this.footing;

    const room = roamingRoom(view, level);
    const aim = this.aim(hero, view, falling);
    const aimX = clamp(aim.x, room.left, room.right);
    const aimY = clamp(aim.y, room.top, room.bottom);

    const from = this.centre ?? { x: aimX, y: aimY };
    let x = approach(from.x, aimX, LAG.across, seconds);
    let y = approach(from.y, aimY, falling ? LAG.falling : LAG.height, seconds);
    if (hero.rules?.scroll === 'right') x = Math.max(x, from.x + SCROLL_SPEED * seconds);
    if (hero.rules?.scroll === 'up') y = Math.min(y, from.y - SCROLL_SPEED * seconds);

    // However fast the hero goes, they stay in the picture: also above the level, whose top is open.
    const { span = NO_SPAN } = hero;
    const reachIn = (tiles: number, apart: number): number =>
      Math.max((tiles - apart) / 2 - lerp(tiles * SAFE_MARGIN, ROOM_MARGIN, this.confined), 0);
    const [reachX, reachY] = [
      reachIn(view.width, span.width),
      Math.max(reachIn(view.height, span.height), HERO_HEIGHT / 2),
    ];
    const head = hero.y - HERO_HEIGHT;
    const highest = Math.min(room.top, head + view.height / 2);
    this.centre = {
      x: clamp(clamp(x, hero.x - reachX, hero.x + reachX), room.left, room.right),
      y: clamp(clamp(y, hero.y - reachY, head + reachY), highest, room.bottom),
    };
    return this.centre;
  }

  private aim(hero: Subject, view: Size, falling: boolean): Point {
    const { horizon = HORIZON.usual, room } = hero.rules ?? {};
    // It is kept through a jump, so that the camera does not bob.
    this.groundAhead = hero.groundAhead ?? (hero.settled ? -Infinity : this.groundAhead);
    const height = this.footing + (falling ? hero.vy * FALL_FORESIGHT : 0);
    const centreAt = (share: number): number => height + (0.5 - share) * view.height;
    const ground = horizon > HORIZON.usual ? -Infinity : this.groundAhead;
    const showingGround = ground + GROUND_MARGIN - view.height / 2;
    const aim = {
      x: hero.x + this.lead * LEAD * view.width,
      y: Math.max(
        centreAt(falling ? Math.min(horizon, HORIZON.falling) : horizon),
        Math.min(showingGround, centreAt(HORIZON.highest)),
      ),
    };
    return room ? within(room, view, aim) : aim;
  }
}

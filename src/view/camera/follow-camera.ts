import type { Point } from '../../level/level.ts';
import { clamp } from '../../physics/math.ts';
import { lerp, type Rect, type Size } from '../geometry.ts';
import { roamingRoom, zoomFor, type Shot } from './framing.ts';

/** The hero's middle and feet, in tiles. */
export interface Subject extends Point {
  readonly vx: number;
  readonly vy: number;
  /** Standing, swimming, or climbing by ladder, wall or wind: at a height that is worth framing. */
  readonly settled: boolean;
  /** Where a boss is being fought. All of it is kept in the picture. */
  readonly arena?: Pick<Rect, 'left' | 'right'> | undefined;
}

/** Seconds to close about two thirds of a gap. */
const LAG = { across: 0.14, lead: 0.55, height: 0.26, falling: 0.12, arena: 0.3 };
/** Shares of the view. */
const LEAD = 0.17;
const FEET_BELOW_CENTRE = 0.23;
const SAFE_MARGIN = 0.14;
/** Tiles a second at which the hero is going somewhere. */
const WALKING_SPEED = 2;
/** Tiles above the last footing that the camera ignores: a whole jump. */
const JUMP_ROOM = 4;
/** While the hero falls, the camera aims at where they will be this many seconds later. */
const FALL_FORESIGHT = 0.28;
const HERO_HEIGHT = 1;
/** Tiles shown either side of an arena. */
const ARENA_MARGIN = 2;

const approach = (from: number, to: number, lag: number, seconds: number): number =>
  lerp(to, from, Math.exp(-seconds / lag));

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

  /** The next shot starts afresh on the hero. */
  cut(): void {
    this.centre = undefined;
  }

  follow(hero: Subject, window: Size, level: Size, seconds: number): Shot {
    const wanted = hero.arena ? 1 : 0;
    this.drawnIn = this.centre ? approach(this.drawnIn, wanted, LAG.arena, seconds) : wanted;
    const { left, right } = (this.arena = hero.arena ?? this.arena);
    const usual = zoomFor(window, level);
    const fitting = Math.min(usual, window.width / (right - left + 2 * ARENA_MARGIN));
    const zoom = lerp(usual, fitting, this.drawnIn);

    const view = { width: window.width / zoom, height: window.height / zoom };
    const { x, y } = this.chase(hero, view, level, seconds);
    const room = roamingRoom(view, level);
    return { x: lerp(x, clamp((left + right) / 2, room.left, room.right), this.drawnIn), y, zoom };
  }

  private chase(hero: Subject, view: Size, level: Size, seconds: number): Point {
    if (!this.centre) {
      this.lead = this.heading = 0;
      this.footing = hero.y;
    }

    if (Math.abs(hero.vx) > WALKING_SPEED) this.heading = Math.sign(hero.vx);
    this.lead = approach(this.lead, this.heading, LAG.lead, seconds);
    this.footing = hero.settled ? hero.y : clamp(this.footing, hero.y, hero.y + JUMP_ROOM);
    const falling = !hero.settled && hero.vy > 0 && hero.y >= this.footing;

    const room = roamingRoom(view, level);
    const aimX = clamp(hero.x + this.lead * LEAD * view.width, room.left, room.right);
    const height = this.footing + (falling ? hero.vy * FALL_FORESIGHT : 0);
    const aimY = clamp(height - FEET_BELOW_CENTRE * view.height, room.top, room.bottom);

    const from = this.centre ?? { x: aimX, y: aimY };
    const x = approach(from.x, aimX, LAG.across, seconds);
    const y = approach(from.y, aimY, falling ? LAG.falling : LAG.height, seconds);

    // However fast the hero goes, they stay in the picture: also above the level, whose top is open.
    const reachX = view.width * (0.5 - SAFE_MARGIN);
    const reachY = view.height * (0.5 - SAFE_MARGIN);
    const head = hero.y - HERO_HEIGHT;
    const highest = Math.min(room.top, head + view.height / 2);
    this.centre = {
      x: clamp(clamp(x, hero.x - reachX, hero.x + reachX), room.left, room.right),
      y: clamp(clamp(y, hero.y - reachY, head + reachY), highest, room.bottom),
    };
    return this.centre;
  }
}

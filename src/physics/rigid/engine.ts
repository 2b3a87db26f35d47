import { slotOf, type Entity } from '../../ecs/entity.ts';
import { middleOf, topOf, type Box } from '../box.ts';
import { Broadphase } from '../broadphase.ts';
import { clamp } from '../math.ts';
import type { Terrain } from '../terrain.ts';
import { DT } from '../time.ts';
import { isPinned, isResting, place, rectangle, rouse, type RigidBody } from './body.ts';
import { ColliderPool } from './collider-pool.ts';
import { PIXELS, reshape, type Collider } from './collider.ts';
import { collide, exchangeImpulses, separate, type Impulses, type Pair } from './contacts.ts';
import type { RigidSettings } from './settings.ts';
import { Statics } from './statics.ts';

/** From tiles a second to Matter's pixels a tick. */
const PACE = PIXELS * DT;

/** A solid that bodies cannot move. `moving` is how far it has just moved by itself. */
export interface Block {
  readonly entity: Entity;
  readonly box: Readonly<Box>;
  readonly moving: { readonly dx: number; readonly dy: number } | undefined;
}

/**
 * Steps rigid bodies with Matter's collision detection and contact solver. Their state is loaded
 * from plain data every tick and stored back, so a snapshot of the world is a snapshot of them too.
 */
export class RigidEngine {
  private readonly statics: Statics;
  private readonly colliders = new ColliderPool();
  private readonly bodies = new Broadphase<RigidBody>();
  private readonly blocks = new Broadphase<Block>();

  constructor(
    terrain: Terrain,
    private readonly settings: RigidSettings,
  ) {
    this.statics = new Statics(terrain, settings);
  }

  step(bodies: readonly RigidBody[], blocks: readonly Block[], last: Impulses): Impulses {
    const { settings } = this;
    this.colliders.releaseAll();
    this.bodies.sort(bodies);
    this.blocks.sort(blocks);
    this.wakeNeighbours(bodies);
    const active = bodies.filter(({ rigid }) => !isResting(rigid));
    const colliders = active.map((body) => this.load(body));
    const pairs: Pair[] = [];
    for (const body of active) {
      if (body.shape.freedom !== 'hangs') this.meetSolids(body, pairs);
      this.meetBodies(body, pairs);
    }

    // Matter would push a pinned body off its pin, so it is immovable until velocities are solved.
    separate(pairs, settings.positionPasses);
    for (const collider of colliders) collider.isStatic = false;

    const pivoting = active.filter(({ shape }) => shape.freedom === 'pivots');
    const impulses = exchangeImpulses(pairs, last, settings.velocityPasses, () => {
      for (const body of pivoting) stopAtFullTilt(body, this.colliderOf(body));
    });
    for (const body of active) store(body, this.colliderOf(body), settings);
    return impulses;
  }

  /** A body that moves, or was roused, keeps all that touch it awake, and wakes all that touch those. */
  private wakeNeighbours(bodies: readonly RigidBody[]): void {
    const wakers = bodies.filter(({ rigid }) => rigid.still <= 1);
    const wake = (other: RigidBody): void => {
      if (other.rigid.still <= 1) return;
      rouse(other.rigid);
      wakers.push(other);
    };
    for (const { box } of wakers) {
      if (wakers.length === bodies.length) return;
      this.bodies.forEachOverlap(box, this.settings.near, wake);
    }
  }

  private meetSolids(body: RigidBody, pairs: Pair[]): void {
    const { rigid, box } = body;
    const own = this.colliderOf(body);
    for (const { collider, box: bounds, oneWay } of this.statics.near(box)) {
      if (oneWay && (rigid.vy < 0 || box.y >= topOf(bounds) + this.settings.ledgeDepth)) continue;
      collide(own, collider, rigid.shoved, pairs);
    }
    this.blocks.forEachOverlap(box, this.settings.near * 3, (block) =>
      collide(own, this.loadBlock(block), rigid.shoved, pairs),
    );
  }

  private meetBodies(body: RigidBody, pairs: Pair[]): void {
    const { entity, rigid, shape, box } = body;
    this.bodies.forEachOverlap(box, 0, (other) => {
      if (isPinned(shape) && isPinned(other.shape)) return;
      // Two active bodies meet once, on the turn of the first.
      const resting = isResting(other.rigid);
      if (!resting && slotOf(other.entity) <= slotOf(entity)) return;
      const upper = rigid.y < other.rigid.y ? rigid : other.rigid;
      const collider = resting ? this.load(other) : this.colliderOf(other);
      collide(this.colliderOf(body), collider, upper.shoved, pairs);
    });
  }

  private colliderOf({ entity, rigid }: RigidBody): Collider {
    return this.colliders.claim(entity, rigid.outline);
  }

  private load(body: RigidBody): Collider {
    const { rigid, shape } = body;
    const { freedom } = shape;
    const collider = this.colliderOf(body);
    const active = !isResting(rigid);
    const turns = freedom === 'tumbles' || freedom === 'pivots';

    reshape(collider, rigid.outline, rigid.x, rigid.y);
    setMotion(collider, rigid.vx * PACE, rigid.vy * PACE, turns ? rigid.spin * DT : 0);
    collider.isStatic = !active || isPinned(shape);
    collider.inverseMass = active
      ? 1 / (freedom === 'pivots' ? this.settings.pivotMass : shape.mass)
      : 0;
    collider.inverseInertia = active && turns ? 1 / (shape.inertia * PIXELS * PIXELS) : 0;
    collider.friction = freedom === 'rolls' ? 0 : this.settings.friction;
    return collider;
  }

  /** The block has moved and the bodies have yet to, so they meet it where it was. */
  private loadBlock({ entity, box, moving }: Block): Collider {
    const dx = moving?.dx ?? 0;
    const dy = moving?.dy ?? 0;
    const x = box.x - dx;
    const y = middleOf(box) - dy;
    const outline = rectangle(box.width, box.height).map((at) => ({ x: x + at.x, y: y + at.y }));
    const collider = this.colliders.claim(entity, outline);
    reshape(collider, outline, x, y);
    setMotion(collider, dx * PIXELS, dy * PIXELS, 0);
    collider.isStatic = true;
    collider.inverseMass = collider.inverseInertia = 0;
    collider.friction = this.settings.friction;
    return collider;
  }
}

/** Matter holds a velocity as the difference between where a body is and where it was. */
function setMotion(collider: Collider, dx: number, dy: number, turn: number): void {
  collider.positionPrev.x -= dx;
  collider.positionPrev.y -= dy;
  collider.anglePrev = collider.angle - turn;
  collider.positionImpulse.x = collider.positionImpulse.y = 0;
  collider.totalContacts = 0;
}

function stopAtFullTilt({ rigid, shape }: RigidBody, collider: Collider): void {
  const tiltsFurther = (collider.angle - collider.anglePrev) * rigid.angle > 0;
  if (tiltsFurther && Math.abs(rigid.angle) >= shape.maxTilt) collider.anglePrev = collider.angle;
}

function store(body: RigidBody, collider: Collider, settings: RigidSettings): void {
  const { maxSpeed, maxSpin, stillSpeed } = settings;
  const { rigid, shape } = body;
  const { position, positionPrev, positionImpulse } = collider;

  rigid.vx = isPinned(shape) ? 0 : clamp((position.x - positionPrev.x) / PACE, -maxSpeed, maxSpeed);
  rigid.vy =
    shape.freedom === 'pivots'
      ? 0
      : clamp((position.y - positionPrev.y) / PACE, -maxSpeed, maxSpeed);
  rigid.spin =
    shape.freedom === 'rolls'
      ? rigid.vx / (shape.width / 2)
      : clamp((collider.angle - collider.anglePrev) / DT, -maxSpin, maxSpin);

  rigid.x += rigid.vx * DT + positionImpulse.x / PIXELS;
  rigid.y += rigid.vy * DT + positionImpulse.y / PIXELS;
  rigid.angle += rigid.spin * DT;
  if (shape.freedom === 'pivots') rigid.angle = clamp(rigid.angle, -shape.maxTilt, shape.maxTilt);
  rigid.shoved = false;
  place(body);

  const fastest = Math.max(Math.abs(rigid.vx), Math.abs(rigid.vy), Math.abs(rigid.spin));
  rigid.still = fastest < stillSpeed ? rigid.still + 1 : 0;
  if (isResting(rigid)) rigid.vx = rigid.vy = rigid.spin = 0;
}

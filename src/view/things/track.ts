import type { Entity } from '../../ecs/entity.ts';
import type { Space } from '../../physics/space.ts';
import { DT } from '../../physics/time.ts';
import { lookOf } from '../art/looks.ts';
import { LookState, type Look } from '../art/look.ts';
import { lerp } from '../geometry.ts';
import { xOf, yOf, type ThingRow } from './rows.ts';

/** A thing that was not seen for longer than this, or that moved further in a tick, is not eased. */
const LONGEST_GAP_TICKS = 15;
const LONGEST_STEP = 1.2;
/** Each second, trailing parts close the gap to the true velocity by this many factors of e. */
const DRIFT_RATE = 11;
/** Share of its sink that a thing keeps after each tick in the air. */
const SINK_KEPT = 0.75;

/** A number that is known at ticks, and read between them. */
class Eased {
  before = 0;
  now = 0;

  /** A frame may span several ticks, so the last tick's share of the change is estimated. */
  step(value: number, ticks: number): void {
    this.before = value - (value - this.now) / ticks;
    this.now = value;
  }

  at(alpha: number): number {
    return lerp(this.before, this.now, alpha);
  }
}

/** One entity as it is drawn: between its last two ticks, with the little memory that looks need. */
export class Track {
  x = 0;
  y = 0;
  /** Scales the look, and flips it if `side` is -1. */
  size = 1;
  side = 1;
  readonly kind: string;
  readonly look: Look;
  readonly model = new LookState();
  private readonly across = new Eased();
  private readonly down = new Eased();
  private readonly turn = new Eased();
  private readonly probe = { x: 0, y: 0, width: 0.02, height: 0.1 };
  private sink = 0;
  private tick = -Infinity;

  constructor(
    readonly thing: ThingRow['thing'],
    readonly entity: Entity,
  ) {
    this.kind = thing.kind;
    this.look = lookOf(thing.kind);
    this.model.fields = thing.fields;
    this.model.columns = thing.width;
    this.model.rows = thing.height;
  }

  /** Reads the entity as it is at `tick`, and places it `alpha` of the way there from the last. */
  follow(row: ThingRow, tick: number, alpha: number, space: Space): void {
    if (tick !== this.tick) this.read(row, tick - this.tick, space);
    this.tick = tick;
    this.x = this.across.at(alpha);
    this.y = this.down.at(alpha);
    this.model.angle = this.turn.at(alpha);
    this.model.age = ((row.state?.ticks ?? 0) + alpha) * DT;
  }

  /** Runs what goes by the frame's clock and not the world's. */
  animate(clock: number, seconds: number): void {
    const { model, thing } = this;
    const kept = Math.exp(-DRIFT_RATE * seconds);
    model.time = clock + ((thing.x * 0.13 + thing.y * 0.31) % 7);
    model.driftX = lerp(model.vx, model.driftX, kept);
    model.driftY = lerp(model.vy, model.driftY, kept);
  }

  private read(row: ThingRow, ticks: number, space: Space): void {
    const { model, across, down } = this;
    const { state, motion, rigid, dash, countdown } = row;
    const slope = this.findFooting(row, space);
    const x = xOf(row);
    const y = yOf(row) + this.sink;
    const watched = ticks > 0 && ticks <= LONGEST_GAP_TICKS;
    const appeared = model.state === 'dead' || model.state === 'hidden';
    const smooth =
      watched && !appeared && Math.hypot(x - across.now, y - down.now) < LONGEST_STEP * ticks;
    const span = smooth ? ticks : Infinity;
    across.step(x, span);
    down.step(y, span);
    const lean = row.crawls ? (row.crawls.turns * Math.PI) / 2 : Math.atan(slope);
    this.turn.step((rigid ?? row.pivot)?.angle ?? lerp(lean, this.turn.now, 0.6 ** span), span);

    const name = state?.name ?? '';
    if (!watched) model.previous = '';
    else if (name !== model.state) model.previous = model.state;
    model.state = name;
    model.facing = state?.facing ?? 1;
    model.vx = motion?.vx ?? (across.now - across.before) / DT;
    model.vy = motion?.vy ?? (down.now - down.before) / DT;
    if (!smooth) {
      model.driftX = model.vx;
      model.driftY = model.vy;
    }
    model.countdown = (countdown?.ticks ?? 0) * DT;
    model.stunLeft = (row.stunned?.ticks ?? Infinity) * DT;
    model.width = row.box?.width ?? 1;
    model.height = row.box?.height ?? 1;
    model.links = row.links?.to ?? model.links;
    model.onTrack = row.onTrack !== undefined;
    model.hits = row.boss?.hits ?? 0;
    model.move = row.boss?.move ?? '';
    model.shielded = row.shield !== undefined;
    model.highJump = row.highJump !== undefined;
    model.doubleJump = row.doubleJump !== undefined;
    model.dash = dash ? (dash.ready ? 'ready' : 'spent') : 'none';
  }

  /** On a slope a box rests on one corner, so the art sinks until its middle touches. Gives the slope there. */
  private findFooting({ box, motion }: ThingRow, space: Space): number {
    this.sink *= SINK_KEPT;
    if (!box || !motion?.grounded) return 0;
    this.probe.x = box.x;
    this.probe.y = box.y;
    const ground = space.sweepY(this.probe, box.width * 0.7);
    if (!ground || (ground.slope === 0 && motion.slope === 0)) return 0;
    this.sink = ground.distance;
    return ground.slope;
  }
}

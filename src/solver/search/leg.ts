import type { Buttons } from '../../game/buttons.ts';
import type { Guide } from '../guide/guide.ts';
import { mix } from '../mix.ts';
import type { Rig } from '../rig.ts';
import { Frontier, type Lead } from './frontier.ts';
import { isLively, momentOf, placeOf, poseOf } from './likeness.ts';
import { chargeFor, movesFor, SHORTEST_HOLD } from './moves.ts';
import type { Node, Revisitor } from './node.ts';

/** How much the way so far counts against the way left. At 1 the search would be A*, and slow. */
const THRIFT = 0.4;
/** Ticks. Being in the air is a promise not yet kept. */
const AIRBORNE = 6;
/** A node is tried this many times, each with its holds a tick longer and a finer eye for repeats. */
const MOST_TRIES = 4;
const RETRY_HANDICAP = 60;
/** Ticks. A hold is followed this far, unless it leads this much further from the goal. */
const LONGEST_HOLD = 48;
const ASTRAY = 20;
const LONGEST_WAIT = 300;
/** Ticks by which a way must beat an earlier one to the same pose. */
const WORTH_REOPENING = 10;
/** Steps without getting nearer, after which every third try explores. */
const STUCK = 6000;

/** What a leg is for. Both questions are about the world as it is now. */
export interface Aim {
  isMet(): boolean;
  /** Estimated ticks to go. `situation` is the guide's key for it. */
  distance(situation: number): number;
}

/** What the legs of one search share. */
export interface Kit {
  readonly rig: Rig;
  readonly guide: Guide;
  readonly revisitor: Revisitor;
  /** Rules a move out, with the world at the node. */
  forbids?(buttons: Buttons, node: Node): boolean;
}

/** A best-first search for one aim. It can be left and taken up again, and can arrive many times. */
export class Leg {
  /** Steps spent since it last got nearer. */
  staleness = 0;
  nearest: { node: Node; distance: number } | undefined;
  private frontier = new Frontier(0);
  private readonly costs = new Map<number, number>();
  private turns = 0;

  /** `arrive` is called with the world at a node that meets the aim. */
  constructor(
    private readonly kit: Kit,
    private readonly aim: Aim,
    private readonly arrive: (node: Node) => void,
  ) {}

  get isExhausted(): boolean {
    return this.frontier.size === 0;
  }

  /** About how many records it holds. */
  get bulk(): number {
    return this.costs.size;
  }

  startFrom(node: Node): void {
    this.kit.revisitor.visit(node);
    this.consider({ ...node, followed: false, parent: node, ticks: 0, snapshot: undefined }, 0);
  }

  /** Frees its memory. Started again, it makes other random choices. */
  forget(): void {
    this.frontier = new Frontier(this.turns);
    this.costs.clear();
  }

  /** Takes one lead, and tries every move from it. */
  advance(): void {
    const { rig, guide, revisitor } = this.kit;
    const lead = this.frontier.take(this.staleness > STUCK && ++this.turns % 3 === 0);
    if (!lead) return;
    const { node, tries } = lead;
    const stepsBefore = rig.steps;

    revisitor.visit(node);
    if (tries + 1 < MOST_TRIES) {
      this.frontier.add(
        { ...lead, score: lead.score + RETRY_HANDICAP, tries: tries + 1 },
        momentOf(rig),
      );
    }
    const distance = this.aim.distance(guide.situationKey());
    const moves = movesFor(rig, guide.chart).filter(
      (buttons) =>
        !(node.followed && buttons === node.buttons && tries === 0) &&
        !this.kit.forbids?.(buttons, node),
    );
    moves.forEach((buttons, index) => {
      if (index > 0) revisitor.visit(node);
      this.follow(lead, buttons, distance);
    });
    this.staleness += rig.steps - stepsBefore + moves.length;
  }

  /** Holds the buttons for as long as that seems to lead somewhere, leaving nodes along the way. */
  private follow({ node: parent, tries }: Lead, buttons: Buttons, startDistance: number): void {
    const { rig } = this.kit;
    const charge = chargeFor(rig, buttons);
    let least = startDistance;
    let last: Node | undefined;

    for (let ticks = 0, stride = SHORTEST_HOLD + tries; ;) {
      const lived = rig.hold(buttons, stride);
      if (last) last.followed = true;
      if (!lived) return;
      ticks += stride;
      const cost = parent.cost + charge + ticks;
      last = { parent, buttons, ticks, cost, followed: false, snapshot: undefined };
      const distance = this.consider(last, tries);
      if (distance === undefined) return;

      const { motion, hero } = rig.hero;
      const waiting = buttons === 0 && (motion.grounded || hero.medium !== 'air');
      const astray = distance > least + (motion.grounded ? 0 : ASTRAY);
      if (waiting ? ticks >= LONGEST_WAIT : astray || ticks >= LONGEST_HOLD) return;
      least = Math.min(least, distance);
      stride = waiting ? 3 * SHORTEST_HOLD : SHORTEST_HOLD;
    }
  }

  /** Files the node that the world is at. Gives its distance, unless it is a repeat or an arrival. */
  private consider(node: Node, tries: number): number | undefined {
    const { rig, guide } = this.kit;
    const situation = guide.situationKey();
    const place = placeOf(rig, guide, situation);
    const moment = momentOf(rig);
    const pose = mix(poseOf(rig, place, 2 + tries), isLively(rig, guide) ? moment : -1);
    const isMet = this.aim.isMet();
    const key = mix(pose, isMet);
    if (node.cost > (this.costs.get(key) ?? Infinity) - WORTH_REOPENING) return undefined;
    this.costs.set(key, node.cost);

    if (isMet) this.arrive(node);
    if (isMet || rig.progress.won) return undefined;

    const distance = this.aim.distance(situation);
    if (distance < (this.nearest?.distance ?? Infinity) - 1) {
      this.nearest = { node, distance };
      this.staleness = 0;
    }
    const score = distance + node.cost * THRIFT + (rig.hero.motion.grounded ? 0 : AIRBORNE);
    this.frontier.add({ node, score, tries: 0, place }, moment);
    return distance;
  }
}

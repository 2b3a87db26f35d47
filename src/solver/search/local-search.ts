import { Button, type Buttons } from '../../game/buttons.ts';
import type { Hold } from '../../replay/run.ts';
import type { Guide } from '../guide/guide.ts';
import { mix } from '../mix.ts';
import { isSafe, type Simulator } from '../simulator.ts';
import { Frontier, type Candidate, type Policy } from './frontier.ts';
import { isInTransit } from './machines.ts';
import { chargeFor, movesFor, SHORTEST_HOLD } from './moves.ts';
import type { Node, Rewinder } from './node.ts';
import { isLively, momentOf, placeOf, poseOf } from './state-key.ts';

/** How much the way so far counts against the way left. At 1 the search would be A*, and slow. */
const COST_WEIGHT = 0.4;
/** Ticks. Being in the air is a promise not yet kept. */
const AIRBORNE = 6;
/** A node is tried this many times, each with its holds a tick longer and a finer eye for repeats. */
const MAX_TRIES = 4;
const RETRY_HANDICAP = 60;
/** Ticks. A hold that is not gaining is followed this far, unless it leads this much astray. */
const LONGEST_HOLD = 48;
const MAX_SETBACK = 20;
/** Once in this many tries at a place, a stuck search stands there and watches for this long. */
const LONG_WAIT_EVERY = 12;
const LONGEST_WAIT = 600;
/** Ticks by which a way must beat an earlier one to the same pose. */
const WORTH_REOPENING = 10;
const WAITING_STRIDE = 12;
/** What a tick of standing still costs. Better a wait than a dance. */
const IDLE_COST = 0.3;
/** Steps without getting nearer, after which it takes turns between ways of choosing a candidate. */
const STUCK = 2500;
const WHEN_STUCK: readonly Policy[] = ['promise', 'safety', 'promise', 'safety', 'novelty'];

/** The world, as the search tells one moment from another. */
interface Observation {
  readonly situation: number;
  readonly place: number;
  readonly isMet: boolean;
  readonly key: number;
}

/** What a search is for. Both questions are about the world as it is now. */
export interface SearchGoal {
  isMet(): boolean;
  /** Estimated ticks to go. `situation` is the guide's key for it. */
  distance(situation: number): number;
  /** Tells moments apart by what has become of something. The search then waits, and throws, freely. */
  watched?(): number;
  /** Buttons that the search leaves alone. */
  readonly without?: Buttons;
  /** Played in place of a search. */
  readonly holds?: readonly Hold[];
}

/** What the local searches of one search share. */
export interface SearchContext {
  readonly sim: Simulator;
  readonly guide: Guide;
  readonly rewinder: Rewinder;
  /** Rules a move out, with the world at the node. */
  forbids?(buttons: Buttons, node: Node): boolean;
}

/** A best-first search for one aim. It can be left and taken up again, and can arrive many times. */
export class LocalSearch {
  /** Steps spent since it last got nearer. */
  staleness = 0;
  nearest: { node: Node; distance: number } | undefined;
  private frontier = new Frontier(0);
  private readonly costs = new Map<number, number>();
  private turns = 0;

  /** `arrive` is called with the world at a node that meets the aim. */
  constructor(
    private readonly context: SearchContext,
    private readonly aim: SearchGoal,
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
    this.context.rewinder.visit(node);
    const start = { ...node, followed: false, parent: node, ticks: 0, snapshot: undefined };
    if (this.aim.holds) this.play(start, this.aim.holds);
    else this.file(start, this.look(0));
  }

  private play(from: Node, holds: readonly Hold[]): void {
    let node = from;
    for (const { buttons, ticks } of holds) {
      if (!this.context.sim.hold(buttons, ticks)) return;
      node = { ...from, parent: node, buttons, ticks, cost: node.cost + ticks };
    }
    this.arrive(node);
  }

  private get isLively(): boolean {
    return this.aim.watched !== undefined || isLively(this.context.sim, this.context.guide);
  }

  /** Frees its memory. Started again, it makes other random choices. */
  forget(): void {
    this.frontier = new Frontier(this.turns);
    this.costs.clear();
  }

  /** Takes one candidate, and tries every move from it. */
  advance(): void {
    const { sim, guide, rewinder } = this.context;
    const candidate = this.frontier.take(
      (this.staleness > STUCK && WHEN_STUCK[++this.turns % WHEN_STUCK.length]) || 'promise',
    );
    if (!candidate) return;
    const { node, tries } = candidate;
    const stepsBefore = sim.steps;

    rewinder.visit(node);
    if (tries + 1 < MAX_TRIES) {
      this.frontier.add({
        ...candidate,
        score: candidate.score + RETRY_HANDICAP,
        tries: tries + 1,
      });
    }
    const distance = this.aim.distance(guide.situationKey());
    const moves = movesFor(sim, guide.grid, this.aim.watched !== undefined).filter(
      (buttons) =>
        !(node.followed && buttons === node.buttons && tries === 0) &&
        !(buttons & (this.aim.without ?? 0)) &&
        !this.context.forbids?.(buttons, node),
    );
    moves.forEach((buttons, index) => {
      if (index > 0) rewinder.visit(node);
      this.follow(candidate, buttons, distance);
    });
    this.staleness += sim.steps - stepsBefore + moves.length;
  }

  /** Holds the buttons for as long as that seems to lead somewhere, leaving nodes along the way. */
  private follow(
    { node: parent, tries, place }: Candidate,
    buttons: Buttons,
    startDistance: number,
  ): void {
    const { sim } = this.context;
    const isLongWait =
      this.staleness > STUCK &&
      this.frontier.picksAt(place) % LONG_WAIT_EVERY === 2 &&
      this.isLively;
    let [ticks, cost] = [0, parent.cost + chargeFor(sim, buttons)];
    let [least, waiting, isGaining] = [startDistance, false, false];
    let last: { node: Node; key: number } | undefined;

    while (
      (isInTransit(sim) && ticks > 0) ||
      ticks < (isGaining || (waiting && isLongWait) ? LONGEST_WAIT : LONGEST_HOLD)
    ) {
      const stride: number =
        ticks === 0 ? SHORTEST_HOLD + tries : waiting ? WAITING_STRIDE : SHORTEST_HOLD;
      const { x, y } = sim.hero.box;
      const lived = sim.hold(buttons, stride);
      if (last) last.node.followed = true;
      if (!lived) return;
      ticks += stride;
      cost += waiting ? stride * IDLE_COST : stride;

      if (isInTransit(sim) && !sim.progress.won) continue;

      const sight = this.look(tries);
      const { box, motion } = sim.hero;
      const hasMoved = box.x !== x || box.y !== y;
      // Climbing and pushing are slow enough for one stride to end much as it began.
      if (sight.key === last?.key && hasMoved) continue;
      last = {
        node: { parent, buttons, ticks, cost, followed: false, snapshot: undefined },
        key: sight.key,
      };
      const distance = this.file(last.node, sight);
      waiting = buttons === 0 && isSafe(sim.world);
      if (distance === undefined && waiting && isLongWait && !sight.isMet && !sim.progress.won)
        continue;
      if (distance === undefined) return;
      if (!waiting && distance > least + (motion.grounded ? 0 : MAX_SETBACK)) return;
      isGaining = hasMoved && distance < least && !(motion.grounded && buttons & Button.Jump);
      least = Math.min(least, distance);
    }
  }

  private look(tries: number): Observation {
    const { sim, guide } = this.context;
    const situation = guide.situationKey();
    const here = placeOf(sim, guide, situation);
    const place = this.aim.watched ? mix(here, this.aim.watched()) : here;
    const pose = mix(poseOf(sim, place, 2 + tries), this.isLively ? momentOf(sim) : -1);
    const isMet = this.aim.isMet();
    return { situation, place, isMet, key: mix(pose, isMet) };
  }

  /** Files the node that the world is at. Gives its distance, unless it is a repeat or an end. */
  private file(node: Node, { situation, place, isMet, key }: Observation): number | undefined {
    const { sim } = this.context;
    if (node.cost > (this.costs.get(key) ?? Infinity) - WORTH_REOPENING) return undefined;
    this.costs.set(key, node.cost);
    if (isMet) this.arrive(node);
    if (isMet || sim.progress.won) return undefined;

    const distance = this.aim.distance(situation);
    if (distance < (this.nearest?.distance ?? Infinity) - 1) {
      this.nearest = { node, distance };
      this.staleness = 0;
    }
    const safe = isSafe(sim.world);
    const score = distance + node.cost * COST_WEIGHT + (safe ? 0 : AIRBORNE);
    this.frontier.add({ node, score, tries: 0, place, moment: momentOf(sim), safe });
    return distance;
  }
}

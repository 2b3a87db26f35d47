// The search as a whole: a tree of legs. Each arrival opens a stage, from which the planner's
// choices become new legs. Effort goes to the deepest stage, and seeps back up as that goes stale.

import { mix } from '../mix.ts';
import { Leg, type Kit } from '../search/leg.ts';
import { rootOf, type Node } from '../search/node.ts';
import type { Landmark } from '../solution.ts';
import type { Errand } from './errand.ts';
import { Planner, type Brief } from './planner.ts';

/** Steps. A second choice gets its first turn once the first has been stale for a few times this. */
const GRACE = 6000;
/** Steps without getting nearer, after which a leg's guide is suspected of a false short cut. */
const DISTRUST = 20_000;
/** In places of rank: a detour comes after the way that it avoids, but before the next choice. */
const DETOUR_HANDICAP = 0.4;
const TURN_STEPS = 1500;
/** Nodes held at once. Engines let a heap grow to several times what is live, so this is low. */
const MOST_BULK = 150_000;
const MOST_ENTRIES = 200;

interface Stage {
  readonly depth: number;
  /** Waypoints behind. */
  readonly passed: number;
  /** The ways in that have been found. */
  readonly entries: Node[];
}

interface Venture {
  readonly stage: Stage;
  readonly errand: Errand;
  /** Its place among the ventures at this depth. */
  readonly rank: number;
  /** Made at its first turn. */
  leg?: Leg;
  /** How many of the stage's entries the leg has been given. */
  entered: number;
  hasDetour?: boolean;
}

const handicapOf = (places: number): number => (places + 1) * (places + 1) * Math.sqrt(places + 1);

export class Expedition {
  /** Set once a way to win is found. */
  winner: Node | undefined;
  private readonly planner: Planner;
  private readonly root: Node;
  private readonly stages = new Map<string, Stage>();
  private readonly ventures: Venture[] = [];
  private readonly widths: number[] = [];
  private readonly arrivals: { venture: Venture; node: Node }[] = [];

  constructor(
    private readonly kit: Kit,
    brief: Brief,
  ) {
    this.root = rootOf(kit.rig);
    this.planner = new Planner(kit, brief);
    this.open({ depth: 0, passed: 0, entries: [this.root] });
  }

  /** Searches for a short while. Says whether there is any point in going on. */
  advance(): boolean {
    const venture = this.mostDeserving();
    if (!venture) return false;
    const { rig } = this.kit;
    const leg = this.legOf(venture);
    const until = rig.steps + TURN_STEPS;
    while (rig.steps < until && !leg.isExhausted && this.arrivals.length === 0) leg.advance();

    const arrivals = this.arrivals.splice(0).sort((a, b) => a.node.cost - b.node.cost);
    for (const arrival of arrivals) this.arrive(arrival.venture, arrival.node);
    if (arrivals.length === 0 && leg.staleness > DISTRUST) this.offerDetour(venture);
    this.limitMemory();
    return !this.winner;
  }

  /** The node that got furthest, and what was tried for but is not done there. Leaves the world there. */
  furthest(): { node: Node; missed: Landmark[] } {
    const deepest = this.ventures.find(
      ({ stage, leg }) => stage.depth === this.widths.length - 1 && leg?.nearest,
    );
    const node = deepest?.leg?.nearest?.node ?? this.ventures.at(-1)?.stage.entries[0] ?? this.root;
    this.kit.revisitor.visit(node);
    const pending = this.planner.pending(deepest?.stage.passed ?? 0);
    const tried = pending.filter(
      (errand, index) =>
        index === 0 || this.ventures.some((one) => one.errand === errand && one.leg),
    );
    return { node, missed: tried.map(({ what }) => what) };
  }

  private mostDeserving(): Venture | undefined {
    let best: Venture | undefined;
    let least = Infinity;
    for (const venture of this.ventures) {
      const { stage, rank, leg, entered } = venture;
      if (leg?.isExhausted && entered === stage.entries.length) continue;
      const behind = this.widths.length - 1 - stage.depth;
      const claim = ((leg?.staleness ?? 0) + GRACE) * handicapOf(rank) * handicapOf(behind);
      if (claim < least) [best, least] = [venture, claim];
    }
    return best;
  }

  private legOf(venture: Venture): Leg {
    const { stage, errand } = venture;
    if (!venture.leg) {
      this.kit.revisitor.visit(stage.entries[0] ?? this.root);
      venture.leg = new Leg(this.kit, errand.aim(), (node) =>
        this.arrivals.push({ venture, node }),
      );
    }
    for (const entry of stage.entries.slice(venture.entered)) venture.leg.startFrom(entry);
    venture.entered = stage.entries.length;
    return venture.leg;
  }

  private arrive({ stage: from, errand }: Venture, node: Node): void {
    if (errand.purpose === 'flag') {
      this.winner ??= node;
      return;
    }
    const { revisitor, guide } = this.kit;
    revisitor.visit(node);
    const passed = from.passed + Number(errand.purpose === 'waypoint');
    const left = this.planner
      .pending(passed)
      .reduce((hash, { what }) => mix(mix(hash, what.x), what.y), 0);
    const key = [errand.what.kind, errand.what.x, errand.what.y, left, guide.situationKey()].join();

    const known = this.stages.get(key);
    if (known && known.entries.length < MOST_ENTRIES) known.entries.push(node);
    if (known) return;
    const stage = { depth: from.depth + 1, passed, entries: [node] };
    this.stages.set(key, stage);
    this.open(stage);
  }

  /** Call with the world at the stage's first entry. */
  private open(stage: Stage): void {
    for (const errand of this.planner.choices(stage.passed)) this.add(stage, errand);
  }

  private add(stage: Stage, errand: Errand, rank = this.widths[stage.depth] ?? 0): void {
    this.widths[stage.depth] = (this.widths[stage.depth] ?? 0) + 1;
    this.ventures.push({ stage, errand, rank, entered: 0 });
  }

  private offerDetour(venture: Venture): void {
    const { stage, errand, leg, rank, hasDetour } = venture;
    if (hasDetour || !errand.detour || !leg?.nearest) return;
    venture.hasDetour = true;
    const { revisitor, guide } = this.kit;
    revisitor.visit(stage.entries[0] ?? this.root);
    const start = guide.heroCell;
    revisitor.visit(leg.nearest.node);
    const detour = errand.detour(start);
    if (detour) this.add(stage, detour, rank + DETOUR_HANDICAP);
  }

  /** When memory runs short, the bulkiest leg starts afresh. */
  private limitMemory(): void {
    const bulkOf = ({ leg }: Venture): number => leg?.bulk ?? 0;
    if (this.ventures.reduce((sum, venture) => sum + bulkOf(venture), 0) < MOST_BULK) return;
    const bulkiest = this.ventures.reduce((a, b) => (bulkOf(a) >= bulkOf(b) ? a : b));
    bulkiest.leg?.forget();
    bulkiest.entered = 0;
  }
}

// The search as a whole: a tree of local searches. Each arrival opens a milestone, from which the planner's
// choices become new local searches. Effort goes to the deepest milestone, and seeps back up as that goes stale.

import { mix } from '../mix.ts';
import { LocalSearch, type SearchContext } from '../search/local-search.ts';
import { rootOf, type Node } from '../search/node.ts';
import type { Landmark } from '../solution.ts';
import { Planner, type Objectives } from './planner.ts';
import type { Subgoal } from './subgoal.ts';

/** Steps. A second choice gets its first turn once the first has been stale for a few times this. */
const GRACE = 6000;
/** Steps without getting nearer, after which a search's guide is suspected of a false short cut. */
const STEPS_BEFORE_DETOUR = 20_000;
/** In places of rank: a detour comes after the way that it avoids, but before the next choice. */
const DETOUR_HANDICAP = 0.4;
const TURN_STEPS = 1500;
/** Nodes held at once. Engines let a heap grow to several times what is live, so this is low. */
const MAX_BULK = 150_000;
const MAX_ENTRIES = 200;

interface Milestone {
  readonly depth: number;
  /** Waypoints behind. */
  readonly passed: number;
  /** The ways in that have been found. */
  readonly entries: Node[];
}

interface Branch {
  readonly milestone: Milestone;
  readonly subgoal: Subgoal;
  /** Its place among the branches at this depth. */
  readonly rank: number;
  /** Made at its first turn. */
  search?: LocalSearch;
  /** How many of the milestone's entries the search has been given. */
  entered: number;
  hasDetour?: boolean;
}

const handicapOf = (places: number): number => (places + 1) * (places + 1) * Math.sqrt(places + 1);

export class SearchTree {
  /** Set once a way to win is found. */
  winner: Node | undefined;
  /** The step at which it last got a subgoal further. */
  deepenedAt = 0;
  private readonly planner: Planner;
  private readonly root: Node;
  private readonly milestones = new Map<string, Milestone>();
  private readonly branches: Branch[] = [];
  private readonly widths: number[] = [];
  private readonly arrivals: { branch: Branch; node: Node }[] = [];

  constructor(
    private readonly context: SearchContext,
    private readonly objectives: Objectives,
  ) {
    this.root = rootOf(context.sim);
    this.planner = new Planner(context, objectives);
    this.open({ depth: 0, passed: 0, entries: [this.root] });
  }

  /** Searches for a short while. Says whether there is any point in going on. */
  advance(): boolean {
    const branch = this.nextBranch();
    if (!branch) return false;
    const { sim } = this.context;
    const search = this.searchOf(branch);
    const until = sim.steps + TURN_STEPS;
    while (sim.steps < until && !search.isExhausted && this.arrivals.length === 0) search.advance();

    const arrivals = this.arrivals.splice(0).sort((a, b) => a.node.cost - b.node.cost);
    for (const arrival of arrivals) this.arrive(arrival.branch, arrival.node);
    if (arrivals.length === 0 && search.staleness > STEPS_BEFORE_DETOUR) this.offerDetour(branch);
    this.limitMemory();
    return !this.winner;
  }

  /** The node that got furthest, and what was tried for but is not done there. Leaves the world there. */
  furthest(): { node: Node; missed: Landmark[] } {
    const deepest = this.branches.find(
      ({ milestone, search }) => milestone.depth === this.widths.length - 1 && search?.nearest,
    );
    const node =
      deepest?.search?.nearest?.node ?? this.branches.at(-1)?.milestone.entries[0] ?? this.root;
    this.context.rewinder.visit(node);
    const pending = this.planner.pending(deepest?.milestone.passed ?? 0);
    const tried = pending.filter(
      (subgoal, index) =>
        index === 0 || this.branches.some((one) => one.subgoal === subgoal && one.search),
    );
    return { node, missed: tried.map(({ what }) => what) };
  }

  private nextBranch(): Branch | undefined {
    let best: Branch | undefined;
    let least = Infinity;
    for (const branch of this.branches) {
      const { milestone, rank, search, entered } = branch;
      if (search?.isExhausted && entered === milestone.entries.length) continue;
      const behind = this.widths.length - 1 - milestone.depth;
      const claim = ((search?.staleness ?? 0) + GRACE) * handicapOf(rank) * handicapOf(behind);
      if (claim < least) [best, least] = [branch, claim];
    }
    return best;
  }

  private searchOf(branch: Branch): LocalSearch {
    const { milestone, subgoal } = branch;
    if (!branch.search) {
      this.context.rewinder.visit(milestone.entries[0] ?? this.root);
      branch.search = new LocalSearch(this.context, subgoal.aim(), (node) =>
        this.arrivals.push({ branch, node }),
      );
    }
    for (const entry of milestone.entries.slice(branch.entered)) branch.search.startFrom(entry);
    branch.entered = milestone.entries.length;
    return branch.search;
  }

  private arrive({ milestone: from, subgoal }: Branch, node: Node): void {
    if (subgoal.purpose === 'flag') {
      this.winner ??= node;
      return;
    }
    const { sim, rewinder, guide } = this.context;
    rewinder.visit(node);
    if (this.objectives.isEnough?.(sim.world)) this.winner ??= node;
    const passed = from.passed + Number(subgoal.purpose === 'waypoint');
    const left = this.planner
      .pending(passed)
      .reduce((hash, { what }) => mix(mix(hash, what.x), what.y), 0);
    const key = [
      subgoal.what.kind,
      subgoal.what.x,
      subgoal.what.y,
      left,
      guide.situationKey(),
    ].join();

    const known = this.milestones.get(key);
    if (known && known.entries.length < MAX_ENTRIES) known.entries.push(node);
    if (known) return;
    const milestone = { depth: from.depth + 1, passed, entries: [node] };
    this.milestones.set(key, milestone);
    this.open(milestone);
  }

  /** Call with the world at the milestone's first entry. */
  private open(milestone: Milestone): void {
    for (const subgoal of this.planner.choices(milestone.passed)) this.add(milestone, subgoal);
  }

  private add(
    milestone: Milestone,
    subgoal: Subgoal,
    rank = this.widths[milestone.depth] ?? 0,
  ): void {
    if (milestone.depth >= this.widths.length) this.deepenedAt = this.context.sim.steps;
    this.widths[milestone.depth] = (this.widths[milestone.depth] ?? 0) + 1;
    this.branches.push({ milestone, subgoal, rank, entered: 0 });
  }

  private offerDetour(branch: Branch): void {
    const { milestone, subgoal, search, rank, hasDetour } = branch;
    if (hasDetour || !subgoal.detour || !search?.nearest) return;
    branch.hasDetour = true;
    const { rewinder, guide } = this.context;
    rewinder.visit(milestone.entries[0] ?? this.root);
    const start = guide.heroCell;
    rewinder.visit(search.nearest.node);
    const detour = subgoal.detour(start);
    if (detour) this.add(milestone, detour, rank + DETOUR_HANDICAP);
  }

  /** When memory runs short, the bulkiest search starts afresh. */
  private limitMemory(): void {
    const bulkOf = ({ search }: Branch): number => search?.bulk ?? 0;
    if (this.branches.reduce((sum, branch) => sum + bulkOf(branch), 0) < MAX_BULK) return;
    const bulkiest = this.branches.reduce((a, b) => (bulkOf(a) >= bulkOf(b) ? a : b));
    bulkiest.search?.forget();
    bulkiest.entered = 0;
  }
}

import { seededRandom } from '../../level/random.ts';
import { mix } from '../mix.ts';
import { Heap } from './heap.ts';
import type { Node } from './node.ts';

/** Ticks by which a place looks worse each time it is tried, so that dead ends fill up. */
const REVISIT_PENALTY = 12;
/** The same, for each node that came to a place at about the same time as another. */
const CROWD_PENALTY = 5;
/** After this many tries, every other one is of any node there, not the best. */
const PATIENCE = 4;
const DRAWS = 3;

/** A node that is waiting to be tried. */
export interface Candidate {
  readonly node: Node;
  /** Lower is more promising. */
  readonly score: number;
  /** How often it has been tried before. */
  readonly tries: number;
  readonly place: number;
  readonly moment: number;
  readonly safe: boolean;
}

/**
 * `promise` is best-first. `safety` is too, but only where the hero has a footing: leaps at a
 * platform that is not there yet look better than waiting for it. `novelty` goes where it has least.
 */
export type Policy = 'promise' | 'safety' | 'novelty';

interface Bucket {
  readonly candidates: Heap<Candidate>;
  readonly safe: boolean;
  picks: number;
}

const promiseOf = ({ candidates, picks }: Bucket): number =>
  candidates.leastKey + picks * REVISIT_PENALTY;

/** Places in order of a key that changes. An entry whose key is out of date is passed over. */
class Ranking {
  private readonly heap = new Heap<Bucket>();

  constructor(private readonly keyOf: (place: Bucket) => number) {}

  update(place: Bucket): void {
    if (place.candidates.size > 0) this.heap.push(this.keyOf(place), place);
  }

  pop(): Bucket | undefined {
    for (;;) {
      const key = this.heap.leastKey;
      const place = this.heap.pop();
      if (!place || key === this.keyOf(place)) return place;
    }
  }
}

/** Leads, grouped by place: about a tile, and the state of what matters there. */
export class Frontier {
  size = 0;
  private readonly places = new Map<number, Bucket>();
  private readonly crowds = new Map<number, number>();
  private readonly random: () => number;
  private readonly rankings: Record<Policy, Ranking> = {
    promise: new Ranking(promiseOf),
    safety: new Ranking(promiseOf),
    novelty: new Ranking(
      ({ candidates, picks }) => candidates.leastKey / 64 + picks * REVISIT_PENALTY,
    ),
  };

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  add(candidate: Candidate): void {
    const place = this.places.get(candidate.place) ?? {
      candidates: new Heap<Candidate>(),
      safe: candidate.safe,
      picks: 0,
    };
    this.places.set(candidate.place, place);
    const crowd = mix(candidate.place, candidate.moment);
    const earlier = this.crowds.get(crowd) ?? 0;
    this.crowds.set(crowd, earlier + 1);

    const key = candidate.score + earlier * CROWD_PENALTY;
    const isBest = key < place.candidates.leastKey;
    place.candidates.push(key, candidate);
    this.size++;
    if (isBest) this.rank(place);
  }

  take(policy: Policy): Candidate | undefined {
    const place = this.rankings[policy].pop();
    if (!place) return undefined;
    const atRandom = ++place.picks > PATIENCE && place.picks % 2 === 0;
    const candidate = place.candidates.pop(atRandom ? this.loneliestOfFew(place) : 0);
    this.size--;
    this.rank(place);
    return candidate;
  }

  /** How often a candidate has been taken from this place. */
  picksAt(place: number): number {
    return this.places.get(place)?.picks ?? 0;
  }

  /** The index of a random candidate, leaning towards times at which few have been there. */
  private loneliestOfFew({ candidates }: Bucket): number {
    const crowdAt = (index: number): number => {
      const candidate = candidates.at(index);
      return (candidate && this.crowds.get(mix(candidate.place, candidate.moment))) ?? 0;
    };
    const drawn = Array.from({ length: DRAWS }, () => Math.floor(this.random() * candidates.size));
    return drawn.reduce((a, b) => (crowdAt(b) < crowdAt(a) ? b : a));
  }

  private rank(place: Bucket): void {
    this.rankings.promise.update(place);
    this.rankings.novelty.update(place);
    if (place.safe) this.rankings.safety.update(place);
  }
}

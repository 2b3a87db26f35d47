import type { Entity } from '../../ecs/entity.ts';
import { query } from '../../ecs/query.ts';
import { Bosses } from '../../game/bosses/boss.ts';
import { DoubleJump, HighJump } from '../../game/hero/hero.ts';
import { Springboard } from '../../game/hero/jump.ts';
import { Dash, DashTuning } from '../../game/hero/moves/dash.ts';
import { HeroTuning, type Feel } from '../../game/hero/tuning.ts';
import { hasKey } from '../../game/objects/door.ts';
import { Gate } from '../../game/objects/gate.ts';
import { KEY_COLOURS } from '../../game/objects/key-colours.ts';
import { Triggers } from '../../game/objects/triggers.ts';
import { Bearer } from '../../game/pennant/state.ts';
import { PennantTuning } from '../../game/pennant/tuning.ts';
import { Solid } from '../../game/solids.ts';
import { Hitbox } from '../../game/thing.ts';
import { clamp } from '../../physics/math.ts';
import { DT } from '../../physics/time.ts';
import { ANKLE } from '../feet.ts';
import { mix } from '../mix.ts';
import { LockedDoors, LooseBodies } from '../queries.ts';
import type { Simulator } from '../simulator.ts';
import { ACROSS, FAR, Lift, MoveGraph, type Field } from './field.ts';
import type { NavGrid } from './nav-grid.ts';
import { riseAt } from './reach.ts';
import { survey } from './survey.ts';

const CACHED_STATES = 20_000_000;
/** Filling this many states of a field takes about as long as a tick does. */
const STATES_PER_STEP = 64;
/** What it costs to suppose that the hero has one more lift than it seems to, or two. */
const EXTRA_LIFT_COSTS = [0, 24, 90];

export const POWERS = [HighJump, DoubleJump, Dash, Bearer] as const;
type Power = (typeof POWERS)[number];

const ClosedGates = query({ gate: Gate }, { with: [Solid] });

/** What the hero has, and what stands in its way. */
export interface Situation {
  readonly powers: readonly Power[];
  readonly barriers: readonly Entity[];
  /** Cells on top of loose bodies. */
  readonly steps: readonly number[];
  /** Cells that looked like a way through, and seem not to be. */
  readonly avoided?: readonly number[];
}

/** Estimates the ticks to a goal. */
export interface Heuristic {
  /** From the hero, as it is moving now. */
  fromHero(): number;
  /** From a standing start. The answer can be given to `isDoubtful`. */
  from(cell: number): number;
}

interface LazyField {
  readonly ways: MoveGraph;
  readonly goals: readonly number[];
  field: Field | undefined;
}

/** Makes heuristics, and keeps the latest for reuse. */
export class Guide {
  readonly grid: NavGrid;
  private readonly tuning: Feel;
  private readonly cache = new Map<string, Heuristic>();
  private readonly ways = new Map<string, MoveGraph>();
  private readonly filled: LazyField[] = [];
  private states = 0;

  /** `onFieldWork` may throw, to stop work that on a huge level would take seconds. */
  constructor(
    private readonly sim: Simulator,
    private readonly onFieldWork?: () => void,
  ) {
    this.grid = survey(sim.world);
    this.tuning = sim.world.resource(HeroTuning);
  }

  get heroCell(): number {
    return this.grid.cellOf(this.sim.hero.box);
  }

  situation(): Situation {
    const { world, hero } = this.sim;
    const doors = world
      .queryAll(LockedDoors)
      .filter(({ entity }) => !hasKey(world, hero.entity, entity));
    // A gate that something has shut for now may open by the time the hero has dealt with that.
    const isLatched = (channel: string): boolean =>
      world
        .queryAll(Triggers)
        .some(
          ({ trigger, countdown }) => trigger.channel === channel && countdown.ticks === Infinity,
        );
    const gates = world
      .queryAll(ClosedGates)
      .filter(({ gate }) => !gate.inverted || isLatched(gate.channel));
    return {
      powers: POWERS.filter((power) => world.has(hero.entity, power)),
      barriers: [...gates, ...doors].map(({ entity }) => entity),
      steps: world.queryAll(LooseBodies).map(({ box }) => this.grid.cellOf(box) - this.grid.width),
    };
  }

  /** Changes with the powers, the barriers and hits on a boss. It is far cheaper than `situation`. */
  situationKey(): number {
    const { world, hero } = this.sim;
    let key = mix(0, hero.inventory.keys.length);
    for (const colour of hero.inventory.keys)
      if (colour !== 'plain') key = mix(key, KEY_COLOURS.indexOf(colour));
    for (const power of POWERS) {
      if (power !== Bearer || this.sim.pennant) key = mix(key, world.has(hero.entity, power));
    }
    for (const { entity } of world.queryAll(ClosedGates)) key = mix(key, entity);
    for (const { entity } of world.queryAll(LockedDoors)) key = mix(key, entity);
    for (const { boss } of world.queryAll(Bosses)) key = mix(key, boss.hits);
    return key;
  }

  heuristic(goals: readonly number[], situation: Situation): Heuristic {
    const { powers, barriers, steps, avoided } = situation;
    const given = [powers.map(({ label }) => label), barriers, steps, avoided].join(' ');
    const key = `${goals.join()} ${given}`;
    const known = this.cache.get(key);
    if (known) return known;

    const ways = this.ways.get(given) ?? this.waysIn(situation);
    const lazy: LazyField = { ways, goals, field: undefined };
    const heuristic = this.read(lazy, powers);
    this.ways.set(given, ways);
    this.cache.set(key, heuristic);
    return heuristic;
  }

  /** Fields are the bulk of a search's memory, so when there are too many all are dropped, to be made again. */
  private fill(lazy: LazyField): Field {
    if (this.states > CACHED_STATES) {
      for (const dropped of this.filled.splice(0)) dropped.field = undefined;
      this.cache.clear();
      this.ways.clear();
      this.states = 0;
    }
    this.filled.push(lazy);
    return (lazy.field = lazy.ways.fieldTo(lazy.goals, (states) => {
      this.states += states;
      this.sim.steps += Math.ceil(states / STATES_PER_STEP);
      this.onFieldWork?.();
    }));
  }

  private waysIn({ powers, barriers, steps, avoided = [] }: Situation): MoveGraph {
    const barred = barriers.flatMap((entity) => {
      const box = this.sim.world.read(entity, Hitbox);
      return box ? this.grid.cellsIn(box) : [];
    });
    const kick = this.tuning.wallJumpHeight;
    const air = this.airRise(powers, 0, true);
    const { springHeight } = this.sim.world.resource(PennantTuning);
    const foothold = powers.includes(Bearer) ? this.jumpRise(powers) + springHeight : 0;
    return new MoveGraph(this.grid, {
      jump: this.jumpRise(powers),
      kick,
      air,
      foothold,
      barred,
      avoided,
      steps,
    });
  }

  private jumpRise(powers: readonly Power[]): number {
    return powers.includes(HighJump) ? this.tuning.highJumpHeight : this.tuning.jumpHeight;
  }

  private airRise(powers: readonly Power[], jumpsUsed: number, dashReady: boolean): number {
    const { airJumpHeight } = this.tuning;
    const { speed: dashSpeed, ticks: dashTicks } = this.sim.world.resource(DashTuning);
    const assisted = Math.min(this.sim.hero.assists.airJumps, 2);
    const jumps = Math.max(assisted + Number(powers.includes(DoubleJump)) - jumpsUsed, 0);
    const dashes = Number(dashReady && powers.includes(Dash));
    return jumps * airJumpHeight + dashes * (dashSpeed * dashTicks * DT + 0.5);
  }

  private heroLift(powers: readonly Power[]): number {
    const { hero, box, motion } = this.sim.hero;
    const { dash, world } = this.sim;
    const dashing = dash !== undefined && dash.ticks > 0;
    let rise = this.airRise(powers, hero.airJumpsUsed, dash?.ready ?? false);
    if (motion.grounded || hero.coyote > 1)
      rise += this.jumpRise(powers) + (world.read(hero.footing, Springboard)?.height ?? 0);
    else if (dashing)
      rise += dash.ticks * world.resource(DashTuning).speed * DT * (dash.dy < 0 ? 1 : 0.3);
    else if (motion.vy < 0) rise += riseAt(motion.vy, this.tuning);
    // Each tile drifted in a fall is about seven ticks of gathering speed.
    else if (rise === 0) return Math.max(Lift.Hang - 1 - Math.floor(motion.vy / 6), Lift.Plunge);
    return Lift.Hang + Math.floor(box.y - ANKLE) - Math.floor(box.y - ANKLE - rise);
  }

  private read(lazy: LazyField, powers: readonly Power[]): Heuristic {
    const at = (cell: number, lift: number): number => (lazy.field ?? this.fill(lazy))(cell, lift);
    const hoping = (cell: number, lift: number): number =>
      EXTRA_LIFT_COSTS.reduce(
        (least, cost, more) => Math.min(least, at(cell, lift + more) + cost),
        FAR,
      );
    const standing = Lift.Hang + Math.floor(this.jumpRise(powers) + this.airRise(powers, 0, true));

    return {
      from: (cell) => at(cell, standing),
      fromHero: () => {
        const { box } = this.sim.hero;
        const [cell, lift] = [this.grid.cellOf(box), this.heroLift(powers)];
        const offCentre = (box.x % 1) - 0.5;
        const here = hoping(cell, lift);
        const beside = hoping(cell + (offCentre < 0 ? -1 : 1), lift);
        return beside >= FAR
          ? here
          : here + clamp(beside - here, -ACROSS, ACROSS) * Math.abs(offCentre);
      },
    };
  }
}

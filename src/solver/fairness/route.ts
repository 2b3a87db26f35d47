import type { Entity } from '../../ecs/entity.ts';
import type { Snapshot, World } from '../../ecs/world.ts';
import { Bosses } from '../../game/bosses/boss.ts';
import { Button } from '../../game/buttons.ts';
import { Cued, type CueName } from '../../game/cues.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { GoalConditions } from '../../game/objects/flag.ts';
import { Progress } from '../../game/progress.ts';
import type { Level } from '../../level/level.ts';
import type { Box } from '../../physics/box.ts';
import { playInputs, worldFor } from '../../replay/play.ts';
import type { Inputs, Run } from '../../replay/run.ts';
import { pressesIn } from '../presses.ts';
import { Pickups } from '../queries.ts';
import { isSafe, Simulator } from '../simulator.ts';

const TICKS_PER_SNAPSHOT = 16;
const LEAPS: readonly CueName[] = ['jump', 'wall-jump', 'double-jump', 'dash'];

/** The hero between two ticks. */
export interface Footprint extends Readonly<Box> {
  readonly safe: boolean;
  readonly ground: Entity;
  readonly deeds: number;
}

/** A press of jump or dash, and what came of it. */
export interface Press {
  readonly tick: number;
  readonly move: CueName;
}

/** Goes up by one for each thing that a route is there to do. Missing a coin is no failure. */
export function deedsIn(world: World): number {
  const pickups = world.queryAll(Pickups).filter(({ pickup }) => pickup.adds !== 'coins');
  const hitsLeft = world
    .queryAll(Bosses)
    .reduce((sum, { boss, plan }) => sum + plan.phases.length - boss.hits, 0);
  return -pickups.length - world.queryAll(GoalConditions).length - hitsLeft;
}

export const pressedAt = (inputs: Inputs, tick: number): number =>
  pressesIn(inputs[tick] ?? 0, inputs[tick - 1] ?? 0);

/** A run, played once and kept so that any moment of it can be looked at or gone back to. */
export class PlayedRoute {
  readonly sim: Simulator;
  /** Before each tick, and after the last. */
  readonly trail: Footprint[] = [];
  readonly presses: Press[] = [];
  /** The tick at which each checkpoint was first touched, by its index among the placements. */
  readonly checkpoints = new Map<number, number>();
  /** Their ticks. A death does not undo a hit. */
  readonly bossHits: number[] = [];
  private readonly snapshots: Snapshot[] = [];

  constructor(
    level: Level,
    readonly run: Run,
  ) {
    const world = worldFor(level, run);
    this.sim = new Simulator(world);
    const stop = world.observe(Cued, (_, { name }) => {
      if (name === 'boss-hit' || name === 'boss-defeat') this.bossHits.push(this.trail.length);
      if (!LEAPS.includes(name)) return;
      let tick = this.trail.length - 1;
      const button = name === 'dash' ? Button.Dash : Button.Jump;
      while (tick > 0 && !(pressedAt(run.inputs, tick) & button)) tick--;
      this.presses.push({ tick, move: name });
    });
    const note = (): void => {
      const { box, motion } = heroOf(world);
      const { tick, checkpoint } = world.resource(Progress);
      if (tick % TICKS_PER_SNAPSHOT === 0) this.snapshots.push(world.snapshot());
      if (checkpoint >= 0 && !this.checkpoints.has(checkpoint))
        this.checkpoints.set(checkpoint, tick);
      this.trail.push({
        ...box,
        safe: isSafe(world),
        ground: motion.ground,
        deeds: deedsIn(world),
      });
    };
    note();
    playInputs(world, run.inputs, note);
    stop();
  }

  /** Puts the world as it was before a tick. */
  seek(tick: number): void {
    const index = Math.floor(tick / TICKS_PER_SNAPSHOT);
    this.sim.world.restore(this.snapshots[index] as Snapshot);
    playInputs(this.sim.world, this.run.inputs.subarray(index * TICKS_PER_SNAPSHOT, tick));
  }

  /** The run up to a tick. */
  until(tick: number): Run {
    return { ...this.run, inputs: this.run.inputs.slice(0, tick) };
  }
}

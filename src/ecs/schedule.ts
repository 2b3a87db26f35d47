import type { World } from './world.ts';

type System = (world: World) => void;
type Condition = (world: World) => boolean;

/** Called in place of each system by tools that want to time it. */
export type Probe = (system: System, run: () => void) => void;

/** A feature adds its resources, observers and systems with one of these. */
export type Plugin<Phase extends string> = (world: World, schedule: Schedule<Phase>) => void;

interface Slot {
  readonly phase: number;
  readonly system: System;
  readonly condition: Condition | undefined;
}

/** Runs systems phase by phase, and within a phase in the order they were added. */
export class Schedule<Phase extends string> {
  private readonly slots: Slot[] = [];

  constructor(private readonly phases: readonly Phase[]) {}

  add(phase: Phase, system: System, condition?: Condition): void {
    this.slots.push({ phase: this.phases.indexOf(phase), system, condition });
    this.slots.sort((a, b) => a.phase - b.phase);
  }

  run(world: World, probe?: Probe): void {
    for (const { system, condition } of this.slots) {
      if (condition && !condition(world)) continue;
      if (probe) probe(system, () => system(world));
      else system(world);
      world.flush();
    }
  }
}

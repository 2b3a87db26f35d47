import type { AnyComponentType } from './component.ts';
import type { World } from './world.ts';

export type System = (world: World) => void;

/** Called in place of each system by tools that want to time it. */
export type Probe = (system: System, run: () => void) => void;

/** Runs systems in a fixed order, passing over those that no component has asked for. */
export class Schedule {
  private readonly entries: { readonly system: System; enabled: boolean }[];

  constructor(order: readonly System[]) {
    this.entries = order.map((system) => ({ system, enabled: false }));
  }

  enableSystemsOf({ label, systems }: Pick<AnyComponentType, 'label' | 'systems'>): void {
    for (const wanted of systems) {
      const entry = this.entries.find(({ system }) => system === wanted);
      if (!entry) throw new Error(`${label} needs ${wanted.name}, which is not in the schedule.`);
      entry.enabled = true;
    }
  }

  run(world: World, probe?: Probe): void {
    for (const { system, enabled } of this.entries) {
      if (!enabled) continue;
      if (probe) probe(system, () => system(world));
      else system(world);
      world.flush();
    }
  }
}

import type { AnyComponentType } from './component.ts';
import type { World } from './world.ts';

export type System = (world: World) => void;

/** Called in place of each system by tools that want to time it. */
export type Probe = (system: System, run: () => void) => void;

/** An enabled system. One that is enabled during a tick is linked in, and runs if its turn is yet to come. */
interface Link {
  readonly system: System;
  readonly position: number;
  next: Link | undefined;
}

/** Runs systems in a fixed order, passing over those that no component has asked for. */
export class Schedule {
  private readonly head: Pick<Link, 'next'> = { next: undefined };

  constructor(private readonly order: readonly System[]) {}

  enableSystemsOf({ label, systems }: Pick<AnyComponentType, 'label' | 'systems'>): void {
    for (const wanted of systems) {
      const position = this.order.findIndex((system) => system === wanted);
      const system = this.order[position];
      if (!system) throw new Error(`${label} needs ${wanted.name}, which is not in the schedule.`);
      let before = this.head;
      while (before.next && before.next.position < position) before = before.next;
      if (before.next?.position !== position) before.next = { system, position, next: before.next };
    }
  }

  run(world: World, probe?: Probe): void {
    for (let link = this.head.next; link; link = link.next) {
      if (probe) probe(link.system, link.system.bind(undefined, world));
      else link.system(world);
      world.flush();
    }
  }
}

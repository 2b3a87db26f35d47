import type { System } from '../../ecs/schedule.ts';
import type { Catalogue } from '../../level/catalogue.ts';
import type { Layout } from '../../level/layout.ts';
import type { Blueprint } from '../blueprint.ts';
import type { Override } from '../versioned.ts';

/** All that can differ between two releases' play. A run names the ruleset that it was made under. */
export interface Ruleset {
  /** Each kind's field defaults, sizes and components. */
  readonly catalogue: Catalogue<Blueprint>;
  /** In the order that they run in a tick. */
  systemsFor(layout: Layout): readonly System[];
  /** The tunings and rules that are not today's: see versioned.ts. */
  readonly overrides: readonly Override[];
}

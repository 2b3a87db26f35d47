import type { Component } from '../ecs/component.ts';
import type { System } from '../ecs/schedule.ts';
import type { Kind } from '../level/catalogue.ts';
import { field, type Fields, type ValuesOf } from '../level/fields.ts';
import type { Layout, Placement } from '../level/layout.ts';
import type { Terrain } from '../physics/terrain.ts';

/** What a blueprint may look at to fit a thing to its surroundings. */
export interface Surroundings {
  readonly layout: Layout<Blueprint>;
  readonly terrain: Terrain;
}

/** A placement whose fields have their declared types. */
export type Place<F extends Fields = Fields> = Placement<Blueprint> & {
  readonly fields: ValuesOf<F>;
};

interface Recipe<F extends Fields> {
  /** Goes back to how it started when the hero respawns. Everything else is progress, and stays. */
  readonly resets?: boolean;
  /** Solid at times, in its own cell. */
  readonly barrier?: boolean;
  /** For a tile, which has no components to bring them. They run in any level that has the tile. */
  readonly systems?: readonly System[];
  /** Its cells are part of any track that they touch. */
  readonly ridesTracks?: boolean;
  components?(place: Place<F>, surroundings: Surroundings): Component[];
  children?(place: Place<F>): Component[][];
}

/** A kind of thing: its entry in the legend, and the entity that it becomes. */
export type Blueprint = Kind & Recipe<Fields>;

const tint = field.colour('Recolours it.');

export function blueprint<F extends Fields = Record<never, never>>(
  spec: Omit<Kind, 'fields'> & { readonly fields?: F } & Recipe<F>,
): Blueprint {
  // The level reader has checked every value against these same fields.
  return { ...(spec as Blueprint), fields: { ...spec.fields, tint } };
}

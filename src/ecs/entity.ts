/**
 * A slot in the world, plus a generation that counts the slot's earlier occupants. So the id of a
 * despawned entity never comes to mean another.
 */
export type Entity = number;
export const NO_ENTITY: Entity = -1;

const SLOTS = 1 << 20;

export const slotOf = (entity: Entity): number => entity & (SLOTS - 1);

export const nextGeneration = (entity: Entity): Entity => entity + SLOTS;

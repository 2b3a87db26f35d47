import type { Resident } from '../../campaign/village.ts';
import type { Point } from '../../level/level.ts';
import type { LookState } from '../art/look.ts';
import { lookOf } from '../art/looks.ts';
import { wave } from '../art/motion.ts';
import type { Pen } from '../art/pen.ts';
import { drawFigure, penAt } from '../cutscenes/cutscene.ts';
import { ALARM, NEIGHBOURS } from '../cutscenes/festival.ts';
import type { Stage } from './stage.ts';

/** One of the crowd: a friend, or one of Pip's own kind. */
export interface Villager {
  readonly kind: 'hero' | 'friend';
  readonly fields: LookState['fields'];
  readonly size: number;
}

export type Manner = 'stand' | 'run' | 'startled' | 'cheer';

/** Tiles a second, for the scarf of a figure that runs. */
const RUNNING_SPEED = 8;
const STATES = {
  hero: { stand: 'idle', run: 'run', startled: 'fall', cheer: 'cheer' },
  friend: { stand: 'idle', run: 'idle', startled: 'idle', cheer: 'cheer' },
} as const;
/** A friend's look hops only for so long after it starts to cheer. */
const FRIEND_HOP_SECONDS = 0.8;

export const asVillager = ({ look }: Resident): Villager => ({
  kind: 'friend',
  fields: { look },
  size: 1,
});

export const NEIGHBOUR_VILLAGERS: readonly Villager[] = NEIGHBOURS.map(({ tint, size }) => ({
  kind: 'hero',
  fields: { tint },
  size,
}));

export const crowdOf = (residents: readonly Resident[]): Villager[] => [
  ...NEIGHBOUR_VILLAGERS,
  ...residents.map(asVillager),
];

/** Tiles from the middle for one of a crowd, which stands to both sides of a clearing. */
export function placeInCrowd(index: number, count: number, clearing: number): number {
  const spacing = Math.min(1.1, 17 / count);
  return (index % 2 ? 1 : -1) * (clearing + spacing * Math.floor(index / 2));
}

export function drawVillager(
  pen: Pen,
  { kind, fields, size }: Villager,
  { x, y }: Point,
  manner: Manner,
  facing: number,
  time: number,
): void {
  const isRunning = manner === 'run';
  const hop = isRunning && kind === 'friend' ? 0.35 * Math.abs(wave(time, 2.2)) : 0;
  const shiver = manner === 'startled' ? 0.025 * wave(time, 11) : 0;
  const vx = isRunning ? facing * RUNNING_SPEED : 0;
  const age = kind === 'friend' ? time % FRIEND_HOP_SECONDS : time;
  penAt(pen, x + shiver, y - hop).scale(size);
  if (manner === 'startled') pen.stamp(ALARM, 0, -125, 0.12 * wave(time, 5));
  drawFigure(pen, lookOf(kind), {
    state: STATES[kind][manner],
    facing,
    fields,
    time,
    age,
    vx,
    driftX: vx,
  });
}

export function drawPip(
  pen: Pen,
  { costume }: Stage,
  { x, y }: Point,
  model: Partial<LookState>,
): void {
  const { state, facing = 1, time = 0 } = model;
  const vx = state === 'idle' || state === 'cheer' ? 0 : facing * RUNNING_SPEED;
  drawFigure(penAt(pen, x, y), lookOf('hero'), { costume, age: time, vx, driftX: vx, ...model });
}

/** Thieves are shown smaller than they are fought, to fit the square. */
export const THIEF_SIZE = 0.72;

export function drawThief(
  pen: Pen,
  kind: string,
  { x, y }: Point,
  model: Partial<LookState>,
): void {
  const figure = { state: 'idle', emptyHanded: true, calm: true, ...model };
  drawFigure(penAt(pen, x, y).scale(THIEF_SIZE), lookOf(kind), figure);
}

/** How high a thief is in its dance. */
export const danceHop = (seconds: number, index: number): number =>
  0.35 * Math.abs(wave(seconds, 0.9, index / 5));

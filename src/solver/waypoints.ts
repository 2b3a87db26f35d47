// Waypoints tell the solver the way. Most are cells for the hero to reach; the rest are hints
// of what to do there.

import { readButtons } from '../game/buttons.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { countKinds } from '../level/check.ts';
import { InputError, quote } from '../level/input-error.ts';
import { layOut } from '../level/layout.ts';
import { heightOf, widthOf, type Level, type Point } from '../level/level.ts';
import { overlaps, type Box } from '../physics/box.ts';
import type { Hold } from '../replay/run.ts';

export type Hint =
  /** A thing of this kind is brought to the cell. */
  | { readonly brings: string }
  /** The thing that starts in the cell is in this state, or is `gone`. */
  | { readonly state: string }
  | { readonly holds: readonly Hold[] };

export interface Waypoint extends Point {
  /** The hero must have a footing there. */
  readonly footing?: boolean;
  /** The pennant is neither thrown nor called on the way there. */
  readonly handsOff?: boolean;
  readonly hint?: Hint;
}

/** Tiles. The size of a pickup, so that a waypoint on one collects it. */
const SIZE = 0.9;
const MAX_HOLD_TICKS = 3600;

export const isAtWaypoint = (hero: Readonly<Box>, { x, y }: Point): boolean =>
  overlaps(hero, { x: x + 0.5, y: y + (1 + SIZE) / 2, width: SIZE, height: SIZE });

/** What is still ahead of a hero who has been through these places. A hint is behind once a later cell is. */
export function waypointsLeft(
  via: readonly Waypoint[],
  trail: readonly Readonly<Box>[],
): Waypoint[] {
  const cells = via.flatMap((waypoint, index) => (waypoint.hint ? [] : [{ ...waypoint, index }]));
  let passed = 0;
  for (const hero of trail) {
    while (cells[0] && isAtWaypoint(hero, cells[0])) {
      passed = cells[0].index + 1;
      cells.shift();
    }
  }
  return via.slice(passed);
}

export const passesWaypoints = (
  via: readonly Waypoint[],
  trail: readonly Readonly<Box>[],
): boolean => waypointsLeft(via, trail).every(({ hint }) => hint);

function readHolds(text: string): Hold[] {
  return text.split(',').map((hold) => {
    const [, ticks, letters] = /^(\d+)(\D+)$/.exec(hold) ?? [];
    if (letters && Number(ticks) <= MAX_HOLD_TICKS)
      return { ticks: Number(ticks), buttons: readButtons(letters) };
    throw new InputError(
      `A hold is up to ${MAX_HOLD_TICKS} ticks and its buttons, like 12RJ, not ${quote(hold)}.`,
    );
  });
}

function readWaypoint(text: string, level: Level): Waypoint {
  if (/^\[.+\]$/.test(text)) return { x: 0, y: 0, hint: { holds: readHolds(text.slice(1, -1)) } };
  const [, brings, column, row, footing, handsOff, state] =
    /^(?:([a-z-]+)@)?(\d+),(\d+)(?:(!)?(~)?|=([a-z-]+))$/.exec(text) ?? [];
  if (!column || (brings && (footing ?? handsOff ?? state))) {
    throw new InputError(`A waypoint is a column and a row, like 12,7, not ${quote(text)}.`);
  }
  const [x, y, width, height] = [Number(column), Number(row), widthOf(level), heightOf(level)];
  if (x >= width || y >= height) {
    throw new InputError(
      `The waypoint ${text} is outside the level, which is ${width} by ${height}.`,
    );
  }
  if (brings) {
    if (countKinds(level, CATALOGUE)[brings]) return { x, y, hint: { brings } };
    throw new InputError(`The waypoint ${text} names a kind that is not in the level.`);
  }
  if (state) {
    const { placements } = layOut(level, CATALOGUE);
    if (placements.some((place) => place.x === x && place.y === y))
      return { x, y, hint: { state } };
    throw new InputError(`The waypoint ${text} names a cell in which no thing starts.`);
  }
  return { x, y, ...(footing && { footing: true }), ...(handsOff && { handsOff: true }) };
}

/** Reads `12,7 12,7! 12,7~ crate@20,9 30,4=on [1T,30-]`. */
export const readWaypoints = (text: string, level: Level): Waypoint[] =>
  (text.match(/\S+/g) ?? []).map((word) => readWaypoint(word, level));

/** The waypoints in one kind of a level's comments. */
export function waypointsIn(level: Level, key: 'via' | 'via-all' | 'via-secret'): Waypoint[] {
  const lines = level.comments
    .map((comment) => comment.trim())
    .filter((line) => line.startsWith(`${key}:`));
  return lines.flatMap((line) => readWaypoints(line.slice(key.length + 1), level));
}

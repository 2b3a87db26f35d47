// A proof that a gap is too wide or a ledge too high. Every doubt goes in the hero's favour: it
// flies through walls, climbs them all, and can jump again from any block that it touches.

import type { World } from '../ecs/world.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { CurrentLevel } from '../game/current-level.ts';
import { heroOf } from '../game/hero/hero.ts';
import { homeOf } from '../game/hero/respawn.ts';
import { gravityOf, HeroTuning, type Feel } from '../game/hero/tuning.ts';
import { bendsRules } from '../game/players.ts';
import { countKinds } from '../level/check.ts';
import type { Point } from '../level/level.ts';
import { Cell } from '../physics/terrain.ts';
import { DT } from '../physics/time.ts';
import { flagsIn } from './plan/subgoal.ts';

/** Among these, nothing but its own run and jump can move the hero. */
const INERT = new Set([
  ...['start', 'flag', 'secret-flag', 'checkpoint', 'sign', 'friend', 'sound-zone', 'coin', 'gem'],
  ...['ground', 'platform', 'ice', 'metal', 'spikes', 'lava'],
]);
/** Tiles, for the hero's size, its reach to a wall, and a nudge round a corner. */
const SLACK = 2;
/** Tiles. Feet this far below the top of a block may still be beside it. */
const DEPTH = 2;

/** More columns than a jump can cross before it has come down this many rows. */
function reachOf(feel: Feel, drop: number): number {
  const gravity = gravityOf(feel);
  const height = feel.jumpHeight + drop + SLACK;
  if (height < 0) return -1;
  const hang = (2 * feel.hangSpeed) / (gravity * feel.hangGravityScale);
  const fall = height / feel.maxFallSpeed + feel.maxFallSpeed / (2 * gravity);
  return feel.runSpeed * ((feel.coyoteTicks + 2) * DT + feel.secondsToApex + hang + fall) + SLACK;
}

/** Whether the level has only plain terrain, and no chain of jumps gets near a flag. */
export function isOutOfReach(world: World): boolean {
  const { level, terrain } = world.resource(CurrentLevel);
  const { entity, box, assists } = heroOf(world);
  const kinds = Object.entries(countKinds(level, CATALOGUE));
  const isPlain = kinds.every(([kind, count]) => count === 0 || INERT.has(kind));
  if (!isPlain || level.shapes.length > 0 || bendsRules({ assists })) return false;

  const feel = world.resource(HeroTuning);
  const canJump = (from: Point, x: number, y: number): boolean =>
    Math.abs(x - from.x) <= reachOf(feel, y - from.y);
  const flags = flagsIn(world);
  // The highest row that has been touched in each column. From there, all below is in reach too.
  const tops = new Float64Array(terrain.width).fill(Infinity);
  const waiting: Point[] = [{ x: Math.floor(box.x), y: Math.floor(box.y) }, homeOf(world, entity)];

  for (let from = waiting.pop(); from; from = waiting.pop()) {
    const start = from;
    if (flags.some(({ x, y }) => canJump(start, x, y + DEPTH))) return false;
    const span = Math.floor(reachOf(feel, terrain.height + DEPTH - from.y));
    for (let x = Math.min(from.x + span, terrain.width - 1); x >= Math.max(from.x - span, 0); x--) {
      const highest = Math.max(Math.floor(from.y - feel.jumpHeight - SLACK - DEPTH), 0);
      for (let y = highest; y < Math.min(tops[x] ?? 0, terrain.height); y++) {
        if (terrain.cellAt(x, y) === Cell.Open || !canJump(from, x, y + DEPTH)) continue;
        tops[x] = y;
        waiting.push({ x, y });
      }
    }
  }
  return true;
}

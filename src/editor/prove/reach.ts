// How far a jump goes is measured by making one, in the real game, on a runway built for it.

import { Button } from '../../game/buttons.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { heroOf } from '../../game/hero/hero.ts';
import { createWorld, step } from '../../game/simulation.ts';
import { countKinds } from '../../level/check.ts';
import { BLANK_LEVEL, EMPTY, type Level, type Point } from '../../level/level.ts';
import { blueprintOf } from '../model/piece.ts';

const JUMP_POWERS = ['high-jump', 'double-jump'];
const RUNWAY = { columns: 48, rows: 24, floor: 16, length: 12 };
/** The arc is followed this many tiles below where it began. */
const DROP = 2;

export function jumpPowersIn(level: Level): string[] {
  const counts = countKinds(level, CATALOGUE);
  return JUMP_POWERS.filter((kind) => counts[kind]);
}

function runwayWith(powers: readonly string[]): Level {
  const row = (kinds: readonly string[]): string[] =>
    Array.from({ length: RUNWAY.columns }, (_, x) => {
      const kind = kinds[x];
      return kind ? blueprintOf(kind).symbol : EMPTY;
    });
  const rows = Array.from({ length: RUNWAY.rows }, () => row([]));
  rows[RUNWAY.floor - 1] = row(['start', ...powers]);
  rows[RUNWAY.floor] = row(Array<string>(RUNWAY.length).fill('ground'));
  return { ...BLANK_LEVEL, rows };
}

/** Where the feet go in a full running jump to the right, counted from the take-off. */
export function measureJump(powers: readonly string[]): Point[] {
  const world = createWorld(runwayWith(powers));
  const { box, motion } = heroOf(world);
  while (box.x < RUNWAY.length - 0.5) step(world, Button.Right);

  const takeOff = { x: box.x, y: box.y };
  const arc = [{ x: 0, y: 0 }];
  let hasSecondJump = powers.includes('double-jump');
  while (box.y < takeOff.y + DROP) {
    // Letting go for one tick at the top makes the next press a new jump.
    const letsGo = hasSecondJump && box.y < takeOff.y && motion.vy >= 0;
    if (letsGo) hasSecondJump = false;
    step(world, letsGo ? Button.Right : Button.Right | Button.Jump);
    arc.push({ x: box.x - takeOff.x, y: box.y - takeOff.y });
  }
  return arc;
}

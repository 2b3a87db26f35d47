import { query } from '../../src/ecs/query.ts';
import type { World } from '../../src/ecs/world.ts';
import { Bodies } from '../../src/game/bodies/rigid.ts';
import { Button } from '../../src/game/buttons.ts';
import { Enemy } from '../../src/game/enemies/behaviours/combat.ts';
import { createWorld, step } from '../../src/game/simulation.ts';
import { BLANK_LEVEL, EMPTY, type Level } from '../../src/level/level.ts';
import { withCommas } from '../../src/level/limits.ts';
import { isResting } from '../../src/physics/rigid/body.ts';
import { median, type Figure } from './figure.ts';

const [COLUMNS, ROWS, STOREY] = [200, 30, 7];
const TICKS = 1200;
const ROUNDS = 25;
const ENEMIES = ['🐌', '🐗', '🐸', '🦔', '🌻', '🐝', '🦇', '🌵', '🐌', '🐌'];

const Enemies = query({}, { with: [Enemy] });

/** A floor with a coin over every fourth column, and whatever `furnish` puts on it. */
function arena(
  furnish: (put: (symbol: string, x: number, up: number) => void) => void,
  height = ROWS,
): Level {
  const floor = height - 4;
  const rows = Array.from({ length: height }, (_, y) =>
    Array<string>(COLUMNS).fill(y < floor ? EMPTY : '🟩'),
  );
  const put = (symbol: string, x: number, up: number): void =>
    void rows[floor - up]?.splice(x, 1, symbol);
  for (let x = 0; x < COLUMNS; x += 4) put('🟡', x, 4);
  put('🙂', 1, 1);
  furnish(put);
  return { ...BLANK_LEVEL, rows };
}

const withEnemies = arena((put) => {
  for (let index = 0; index < 30; index++)
    put(ENEMIES[index % ENEMIES.length] ?? '', 14 + index * 6, 1);
});

/** Each body rides a lift, so that it is in contact and never comes to rest. */
const withBodies = (storeys: number): Level =>
  arena(
    (put) => {
      for (let index = 0; index < 20 * storeys; index++) {
        const [left, up] = [10 + (index % 20) * 9, 7 + Math.floor(index / 20) * STOREY];
        for (const x of [0, 1, 2]) put('↕️', left + x, up);
        put(index % 4 === 3 ? '🟤' : '📦', left + 1, up + 1);
      }
    },
    ROWS + (storeys - 1) * STOREY,
  );

const withRestingBodies = arena((put) => {
  for (let index = 0; index < 20; index++) put('📦', 10 + index * 9, 1);
});

/** The hero runs and jumps through the level, unharmed, so that all of it is met. */
function measure(
  what: string,
  level: Level,
  busy: (world: World) => number,
  target: string,
  rounds = ROUNDS,
): Figure {
  const world = createWorld(level, { assists: { speed: 1, invincible: true, airJumps: 0 } });
  const start = world.snapshot();
  const play = (afterTick?: () => void): number => {
    world.restore(start);
    const began = performance.now();
    for (let tick = 0; tick < TICKS; tick++) {
      step(world, Button.Right | (tick % 60 < 25 ? Button.Jump : 0));
      afterTick?.();
    }
    return (TICKS * 1000) / (performance.now() - began);
  };
  let awake = 0;
  play(() => (awake += busy(world) / TICKS));
  const rate = median(Array.from({ length: rounds }, () => play()));
  const measured = `${withCommas(Number(rate.toPrecision(3)))} ticks/s (${awake.toFixed(1)} awake on average)`;
  return { what, measured, target };
}

/** A level that is `columns` long, with three rows of coins all along it. */
function measureSnapshots(columns: number): Figure {
  const row = (symbol: string): string[] => Array<string>(columns).fill(symbol);
  const rows = [row('🟡'), row('🟡'), row('🟡'), ['🙂', ...row(EMPTY).slice(1)], row('🟩')];
  const world = createWorld({ ...BLANK_LEVEL, rows });
  step(world, 0);
  const start = world.snapshot();
  const round = (): number => {
    let spent = 0;
    for (let count = 0; count < TICKS; count++) {
      step(world, Button.Right);
      const began = performance.now();
      world.snapshot();
      world.restore(start);
      spent += performance.now() - began;
    }
    return (spent * 1000) / TICKS;
  };
  const measured = `${median(Array.from({ length: ROUNDS }, round)).toFixed(1)} µs`;
  return { what: `snapshot and restore, ${columns} columns of coins`, measured, target: '' };
}

export function benchSimulation(): Figure[] {
  const enemies = (world: World): number => world.queryAwake(Enemies).length;
  const bodies = (world: World): number =>
    world.queryAwake(Bodies).filter(({ rigid }) => !isResting(rigid)).length;
  return [
    measure('200×30, 30 enemies', withEnemies, enemies, '1.9× release 1'),
    measure('200×30, 20 moving bodies', withBodies(1), bodies, '2.1× release 1'),
    measure('200×93, 200 moving bodies', withBodies(10), bodies, 'a fifteenth of that', 3),
    measure('200×30, 20 bodies at rest', withRestingBodies, bodies, ''),
    ...[100, 2000].map(measureSnapshots),
  ];
}

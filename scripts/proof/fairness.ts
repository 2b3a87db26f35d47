// npm run fairness -- [LEVEL...] [--table] [--main-only]

import { print } from '../../src/cli/output.ts';
import { InputError, located } from '../../src/level/input-error.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { kindsUsed } from '../../src/solver/fairness/kinds-used.ts';
import { mindlessWin } from '../../src/solver/fairness/mindless.ts';
import { PlayedRoute } from '../../src/solver/fairness/route.ts';
import { AMPLE, windowsOf, type Window } from '../../src/solver/fairness/windows.ts';
import { readArgs } from '../args.ts';
import { windowIn } from './claims.ts';
import { readRunAt, type ProofFiles } from './files.ts';
import { forEachLevel } from './script.ts';

/** Ticks: the narrowest window allowed, unless the level has a `// window:` of its own. */
const LEAST = { firstWorld: 8, main: 4, gems: 3 };
const FIRST_WORLD = 'meadow/';
const WINDOWS_LISTED = 4;
const COLUMNS = [
  'level',
  'run',
  'longest between checkpoints',
  'tightest, main route',
  'tightest, gem route',
  'holding right',
  'main route uses',
  'and skips',
];

const { values: flags, positionals } = readArgs({
  allowPositionals: true,
  options: { table: { type: 'boolean' }, 'main-only': { type: 'boolean' } },
});

const seconds = (ticks: number): string => `${(ticks / TICKS_PER_SECOND).toFixed(1)} s`;
const list = (words: readonly string[]): string => words.join(', ') || 'nothing';
const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function routeAt({ level }: ProofFiles, path: string): PlayedRoute {
  const run = readRunAt(path);
  if (!run) throw new InputError(`${path} is missing: "npm run prove" writes it.`);
  const route = located(path, () => new PlayedRoute(level, run));
  if (!route.sim.progress.won) throw new InputError(`${path} does not win.`);
  return route;
}

function longestStretch({ checkpoints, bossHits, trail }: PlayedRoute): number {
  const marks = [0, ...checkpoints.values(), ...bossHits, trail.length - 1].sort((a, b) => a - b);
  return Math.max(...marks.map((tick, index) => tick - (marks[index - 1] ?? 0)));
}

const tightWindows = (route: PlayedRoute): Window[] =>
  windowsOf(route)
    .filter(({ width }) => width < AMPLE)
    .sort((a, b) => a.width - b.width);

function describe(windows: readonly Window[], least: number): string {
  const one = ({ width, move, x, y, early, late }: Window): string =>
    `${width}${width < least ? ' (TOO TIGHT)' : ''}: ${move} at ${x},${y}${flags.table ? '' : ` (-${early} +${late})`}`;
  return (
    windows
      .slice(0, flags.table ? 1 : WINDOWS_LISTED)
      .map(one)
      .join('; ') || `${AMPLE} or more`
  );
}

function report(proofFiles: ProofFiles): boolean {
  const { id, level } = proofFiles;
  const main = routeAt(proofFiles, proofFiles.mainPath);
  const onMain = tightWindows(main);
  const onGems = flags['main-only'] ? [] : tightWindows(routeAt(proofFiles, proofFiles.fullPath));
  const floor = id.startsWith(FIRST_WORLD) ? LEAST.firstWorld : LEAST.main;
  const least = windowIn(level) ?? floor;
  const rhythm = mindlessWin(level);
  const jumping = rhythm?.held
    ? `, jumping for ${rhythm.held} ticks in every ${rhythm.period}`
    : '';
  const { used, unused, moves } = kindsUsed(level, main.run);

  const cells = [
    id,
    seconds(main.trail.length - 1),
    seconds(longestStretch(main)),
    describe(onMain, least),
    flags['main-only'] ? 'not measured' : describe(onGems, LEAST.gems),
    rhythm ? `wins${jumping}` : 'loses',
    list([...new Set([...used, ...moves])]),
    list(unused),
  ];
  print(
    flags.table
      ? row(cells)
      : cells.map((cell, at) => (at > 0 ? `  ${COLUMNS[at]}: ${cell}` : cell)).join('\n'),
  );
  return (
    onMain.every(({ width }) => width >= least) && onGems.every(({ width }) => width >= LEAST.gems)
  );
}

if (flags.table) print([COLUMNS, COLUMNS.map(() => '---')].map(row).join('\n'));
forEachLevel(positionals, report);

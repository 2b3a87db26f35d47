import { basename } from 'node:path';
import { loadLevel } from '../../src/cli/load-level.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { countKinds } from '../../src/level/check.ts';
import { widthOf, type Level } from '../../src/level/level.ts';
import { withCommas } from '../../src/level/limits.ts';
import { generateLevel } from '../../src/solver/daily/generate.ts';
import { deadline } from '../../src/solver/deadline.ts';
import { solve } from '../../src/solver/solve.ts';
import { campaignPaths, openProofFiles } from '../proof/files.ts';
import type { Figure } from './figure.ts';

const LIMIT_SECONDS = 20;

/** The first generated level that has at least 200 columns, a switch and a key. */
function longLevel(): Level {
  for (let seed = 0; ; seed++) {
    const level = generateLevel(String(seed), 0);
    const counts = countKinds(level, CATALOGUE);
    if (widthOf(level) >= 200 && counts.switch && counts.key) return level;
  }
}

/** Times all that `pennant solve` does: the search, the polish and the check. No waypoints are used. */
function time(what: string, level: Level, target: string): Figure & { won: boolean } {
  const start = performance.now();
  const { outcome, steps } = solve(level, { mayGoOn: deadline(LIMIT_SECONDS) });
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  return {
    what,
    measured: `${outcome}: ${seconds} s, ${withCommas(steps)} steps`,
    target,
    won: outcome === 'won',
  };
}

const peakMemory = (): Figure => ({
  what: 'peak memory of the process so far',
  measured: `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
  target: '400 MB',
});

export function benchSolver(levelPaths: string[]): Figure[] {
  const given = levelPaths.map((path) => time(basename(path), loadLevel(path).level, ''));
  const level = longLevel();
  return [
    ...given,
    time(`${widthOf(level)} columns, with a switch and a key`, level, '10 s'),
    peakMemory(),
  ];
}

export function benchCampaign(levelPaths: string[]): Figure[] {
  const figures = (levelPaths.length > 0 ? levelPaths : campaignPaths())
    .map(openProofFiles)
    .map(({ id, level }) => time(id, level, `${LIMIT_SECONDS} s`));
  const won = figures.filter((figure) => figure.won).length;
  return [
    ...figures,
    { what: 'solved unaided', measured: `${won} of ${figures.length}`, target: '55 of 60' },
    peakMemory(),
  ];
}

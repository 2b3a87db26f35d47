import { loadRun } from '../../src/cli/load-run.ts';
import type { Point } from '../../src/level/level.ts';
import { campaignPaths, openProofFiles } from '../proof/files.ts';
import { blindLandings, WINDOWS } from './landings.ts';

const cell = ({ x, y }: Point): string => `${Math.floor(x)},${Math.ceil(y) - 1}`;

const given = process.argv.slice(2);
const levels = (given.length > 0 ? given : campaignPaths()).map(openProofFiles);

for (const [shape, window] of Object.entries(WINDOWS)) {
  const lines = levels.flatMap(({ id, level, mainPath }) =>
    blindLandings(level, loadRun(mainPath), window).map(({ from, to, view }) => {
      const seen = `${cell({ x: view.left, y: view.top })} to ${cell({ x: view.right, y: view.bottom })}`;
      return `  ${id}: from ${cell(from)} to ${cell(to)}, seeing ${seen}`;
    }),
  );
  console.log([`${shape}: ${lines.length} landings off screen at take-off`, ...lines].join('\n'));
  if (lines.length > 0) process.exitCode = 1;
}

import { TICKS_PER_SECOND } from '../physics/time.ts';
import { playRun, type Result } from '../replay/play.ts';
import { traceRun } from '../replay/trace.ts';
import { command, Exit } from './command.ts';
import { loadLevel } from './load-level.ts';
import { loadRun } from './load-run.ts';
import { print, tell, warn } from './output.ts';

function describe({ outcome, ticks, deaths, coins, gems, secret, hash }: Result): string {
  const time = `${(ticks / TICKS_PER_SECOND).toFixed(2)} s (${ticks} ticks)`;
  return `${outcome}${secret ? ' at the secret flag' : ''} after ${time}; deaths ${deaths}, coins ${coins}, gems ${gems}; hash ${hash}`;
}

export const run = command({
  usage: 'run LEVEL RUN [--json | --trace]',
  summary: 'Plays a run with no browser. Exits with 2 if it does not win.',
  operands: ['level', 'run'],
  options: { json: { type: 'boolean' }, trace: { type: 'boolean' } },
  run(paths, { json, trace }) {
    const { level, warnings } = loadLevel(paths.level);
    const replay = loadRun(paths.run);
    warn(warnings);

    const result = trace
      ? traceRun(level, replay, (frame) => print(JSON.stringify(frame)))
      : playRun(level, replay);
    (trace ? tell : print)(json ? JSON.stringify(result) : describe(result));
    return result.outcome === 'won' ? Exit.Success : Exit.NotWon;
  },
});

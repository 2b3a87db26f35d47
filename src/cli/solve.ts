import { CATALOGUE } from '../game/catalogue.ts';
import { secretFlag } from '../game/objects/flag.ts';
import { countKinds } from '../level/check.ts';
import { InputError } from '../level/input-error.ts';
import { withCommas } from '../level/limits.ts';
import { TICKS_PER_SECOND } from '../physics/time.ts';
import { writeRun } from '../replay/run-text.ts';
import { explainFailure } from '../solver/report.ts';
import { readWaypoints } from '../solver/waypoints.ts';
import { command, Exit } from './command.ts';
import { loadLevel } from './load-level.ts';
import { print, tell, warn } from './output.ts';
import { readSeconds, within } from './time-limit.ts';
import { writeOutput } from './write-file.ts';
import { solve as search } from '../solver/solve.ts';

export const solve = command({
  usage: 'solve LEVEL [-o RUN] [--all] [--secret] [--seconds N] [--via X,Y]...',
  summary:
    'Finds a winning run; with --all, one that collects everything; with --secret, one to the secret flag. Exits with 2 if it finds none.',
  operands: ['level'],
  options: {
    output: { type: 'string', short: 'o' },
    all: { type: 'boolean' },
    secret: { type: 'boolean' },
    seconds: { type: 'string', default: '60' },
    via: { type: 'string', multiple: true, default: [] },
  },
  run(paths, flags) {
    const seconds = readSeconds(flags.seconds);
    const { level, warnings, files } = loadLevel(paths.level);
    const via = readWaypoints(flags.via.join(' '), level);
    if (flags.secret && !countKinds(level, CATALOGUE)[secretFlag.kind])
      throw new InputError(`--secret needs a level with a secret flag ${secretFlag.symbol}.`);
    warn(warnings);

    const solution = within(seconds, (mayGoOn) =>
      search(level, {
        all: flags.all,
        secret: flags.secret,
        via,
        mayGiveUp: true,
        mayGoOn,
      }),
    );
    if (solution.outcome !== 'won') {
      tell(explainFailure(solution));
      if (solution.wasCutShort) tell(`Give --seconds more than ${seconds} to search for longer.`);
      return Exit.NotWon;
    }

    const { run, steps } = solution;
    if (flags.output === undefined) print(writeRun(run).trimEnd());
    else writeOutput(flags.output, writeRun(run), files);
    const time = (run.inputs.length / TICKS_PER_SECOND).toFixed(2);
    tell(`Won in ${time} s (${run.inputs.length} ticks), found in ${withCommas(steps)} steps.`);
    return Exit.Success;
  },
});

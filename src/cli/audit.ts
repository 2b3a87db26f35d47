import { LATEST_RULES, rulesetOf } from '../game/rules/rulesets.ts';
import { InputError, quote } from '../level/input-error.ts';
import { writeRun } from '../replay/run-text.ts';
import { command, Exit } from './command.ts';
import { loadLevel } from './load-level.ts';
import { print, tell, warn } from './output.ts';
import { readSeconds, within } from './time-limit.ts';
import { audit as hunt } from '../solver/audit/audit.ts';

function readRules(text: string): number {
  if (!/^\d{1,6}$/.test(text))
    throw new InputError(`--rules needs a whole number, not ${quote(text)}.`);
  rulesetOf(Number(text));
  return Number(text);
}

export const audit = command({
  usage: 'audit LEVEL [--rules N] [--seconds N] [--json]',
  summary:
    'Hunts for dead ends, and gives the run that leads to each. Exits with 2 if it finds one.',
  operands: ['level'],
  options: {
    rules: { type: 'string', default: String(LATEST_RULES) },
    seconds: { type: 'string', default: '60' },
    json: { type: 'boolean' },
  },
  run(paths, flags) {
    const [rules, seconds] = [readRules(flags.rules), readSeconds(flags.seconds)];
    const { level, warnings } = loadLevel(paths.level);
    warn(warnings);

    const { states, complete, ...found } = within(seconds, (mayGoOn) =>
      hunt(level, { rules, mayGoOn }),
    );
    const deadEnds = found.deadEnds.map(({ run, reason }) => ({ run: writeRun(run), reason }));
    if (flags.json) print(JSON.stringify({ deadEnds, states, complete }));
    else for (const { run, reason } of deadEnds) print(`// ${reason}\n${run}`);

    if (states === 0) tell('No win was found to set out from, so nothing was tried.');
    else tell(`Dead ends: ${deadEnds.length}. States tried: ${states}.`);
    if (!complete) tell(`Give --seconds more than ${seconds} to search for longer.`);
    return deadEnds.length > 0 ? Exit.NotWon : Exit.Success;
  },
});

// npm run audit -- [LEVEL...] [--seconds N]: `pennant audit` for the campaign, setting out from each level's proof.

import { print } from '../../src/cli/output.ts';
import { audit } from '../../src/solver/audit/audit.ts';
import { deadline } from '../../src/solver/deadline.ts';
import { readArgs, refuse } from '../args.ts';
import { readRunAt } from './files.ts';
import { forEachLevel } from './script.ts';

const { values: flags, positionals } = readArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '60' } },
});
const seconds = Number(flags.seconds);
if (!(seconds > 0)) refuse('--seconds must be above 0.');

forEachLevel(positionals, ({ id, level, mainPath }) => {
  const options = { proof: readRunAt(mainPath), mayGoOn: deadline(seconds) };
  const { deadEnds, states, complete } = audit(level, options);
  print(
    `${id}: ${deadEnds.length} dead ends in ${states} states${complete ? '' : ', then out of time'}`,
  );
  for (const { reason } of deadEnds) print(`  ${reason}`);
  return deadEnds.length === 0;
});

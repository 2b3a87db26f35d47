import packageJson from '../../package.json' with { type: 'json' };
import { InputError, quote } from '../level/input-error.ts';
import { audit } from './audit.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { Exit, type Command } from './command.ts';
import { convert } from './convert.ts';
import { print, tell } from './output.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { solve } from './solve.ts';

const COMMANDS = new Map(Object.entries({ serve, check, run, solve, audit, convert, build }));

const VERSION = { usage: '--version', summary: 'Prints the version.' };

const describe = ({ usage, summary }: Omit<Command, 'run'>): string =>
  `pennant ${usage}\n    ${summary}`;

async function main(args: string[]): Promise<Exit> {
  const [first] = args;
  const named = first !== undefined && !first.startsWith('-');
  const chosen = named ? COMMANDS.get(first) : serve;

  if (first === '--version') {
    print(packageJson.version);
    return Exit.Success;
  }
  if (first === 'help' || args.includes('--help') || args.includes('-h')) {
    const described = named && chosen ? [chosen] : [...COMMANDS.values(), VERSION];
    print(described.map(describe).join('\n'));
    return Exit.Success;
  }
  if (chosen) return chosen.run(args.slice(named ? 1 : 0));
  const names = [...COMMANDS.keys()].join(', ');
  throw new InputError(`There is no command ${quote(first ?? '')}. The commands are: ${names}.`);
}

// A reader such as `head` may stop listening before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell(error.message);
  process.exitCode = Exit.BadInput;
}

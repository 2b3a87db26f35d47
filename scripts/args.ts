import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Exit } from '../src/cli/command.ts';
import { tell } from '../src/cli/output.ts';

export function refuse(message: string): never {
  tell(message);
  process.exit(Exit.BadInput);
}

export function readArgs<const Config extends ParseArgsConfig>(
  config: Config,
): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config);
  } catch (error) {
    return refuse((error as Error).message);
  }
}

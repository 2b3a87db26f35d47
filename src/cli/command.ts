import { parseArgs, type ParseArgsConfig } from 'node:util';
import { InputError } from '../level/input-error.ts';

export const Exit = { Success: 0, BadInput: 1, NotWon: 2 } as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

export interface Command {
  /** What follows `pennant`, such as `check LEVEL [--json]`. */
  readonly usage: string;
  readonly summary: string;
  run(args: string[]): Exit | Promise<Exit>;
}

type FlagsConfig = NonNullable<ParseArgsConfig['options']>;
type Flags<O extends FlagsConfig> = ReturnType<typeof parseArgs<{ options: O }>>['values'];

interface CommandSpec<O extends FlagsConfig, N extends string> extends Omit<Command, 'run'> {
  readonly operands: readonly N[];
  /** Whether the last operand may be followed by more of its sort. */
  readonly takesMore?: boolean;
  readonly options: O;
  run(operands: Record<N, string>, flags: Flags<O>, more: string[]): Exit | Promise<Exit>;
}

/** Declares a command, whose `run` is given arguments that are already parsed and counted. */
export function command<const O extends FlagsConfig, const N extends string>(
  spec: CommandSpec<O, N>,
): Command {
  const { usage, summary, operands, options } = spec;
  const misuse = (why: string): InputError => new InputError(`${why}\nUsage: pennant ${usage}`);

  function parse(args: string[]): { values: Flags<O>; positionals: string[] } {
    try {
      return parseArgs({ args, options, allowPositionals: true });
    } catch (error) {
      throw misuse((error as Error).message.replace(/\. To specify a positional.*/, '.'));
    }
  }

  function run(args: string[]): Exit | Promise<Exit> {
    const { values, positionals } = parse(args);
    const missing = operands[positionals.length];
    const more = positionals.slice(operands.length);
    if (missing) throw misuse(`${missing.toUpperCase()} is missing.`);
    if (more.length > 0 && !spec.takesMore) throw misuse(`Did not expect "${more[0]}".`);
    const named = Object.fromEntries(operands.map((name, index) => [name, positionals[index]]));
    return spec.run(named as Record<N, string>, values, more);
  }

  return { usage, summary, run };
}

// What `npm run prove`, `fairness` and `audit` share as commands.

import { Exit } from '../../src/cli/command.ts';
import { tell } from '../../src/cli/output.ts';
import { InputError } from '../../src/level/input-error.ts';
import { campaignPaths, openProofFiles, type ProofFiles } from './files.ts';

/** Runs a check on each level, or on the whole campaign, and exits with 2 if any fails. */
export function forEachLevel(
  paths: readonly string[],
  passes: (proofFiles: ProofFiles) => boolean,
): void {
  for (const path of paths.length > 0 ? paths : campaignPaths()) {
    try {
      if (!passes(openProofFiles(path))) process.exitCode ??= Exit.NotWon;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell(error.message);
      process.exitCode = Exit.BadInput;
    }
  }
}

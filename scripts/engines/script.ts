import { bundleForPage } from '../build/bundle-for-page.ts';
import type { Case } from './replay-cases.ts';

/** A script for any engine, whose value is the lines that `replayCases` gives there. */
export async function scriptFor(cases: readonly Case[]): Promise<string> {
  const bundle = await bundleForPage('scripts/engines/replay-cases.ts', 'pennant');
  return `${bundle}\nvar lines = pennant.replayCases(${JSON.stringify(cases)});\nlines;`;
}

import { InputError } from '../../level/input-error.ts';
import { CATALOGUE } from '../catalogue.ts';
import { RULES_1 } from './rules-1.ts';
import type { Ruleset } from './ruleset.ts';
import { SYSTEMS } from './systems.ts';

export const LATEST_RULES = 2;

const TODAY: Ruleset = { catalogue: CATALOGUE, systemsFor: () => SYSTEMS, overrides: [] };

/** Released rules never change: new play takes a new number, and old runs keep theirs. */
const RULESETS: ReadonlyMap<number, Ruleset> = new Map([
  [1, RULES_1],
  [LATEST_RULES, TODAY],
]);

export function rulesetOf(rules: number): Ruleset {
  const ruleset = RULESETS.get(rules);
  if (ruleset) return ruleset;
  const known = [...RULESETS.keys()].join(', ');
  throw new InputError(
    `This needs rules ${rules}, and this version of Pennant knows rules ${known}.`,
  );
}

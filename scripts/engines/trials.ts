import { CATALOGUE } from '../../src/game/catalogue.ts';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { everyCase } from './cases.ts';
import type { Case } from './replay-cases.ts';

/** Takes the pennant, throws it and calls it back, plants it, then jumps about. */
const HOLDS = '8 R, 1 T, 60 -, 1 T, 30 -, 1 DT, 20 -, 14 RJ, 40 -, 30 R, 20 LJ, 75 -'.split(', ');

/** Each kind in a small room with the pennant, so that a new kind needs no level of its own. */
export const trialCases = (): Case[] =>
  CATALOGUE.filter(({ role }) => role !== 'start').map(({ kind, symbol }) => ({
    name: `trial of ${kind}`,
    level: `${'⬜\n'.repeat(4)}🟩⬜🙂🎏⬜${symbol}⬜⬜🟩\n${'🟩'.repeat(9)}`,
    run: [`rules: ${LATEST_RULES}`, ...HOLDS].join('\n'),
  }));

/** All that is replayed on other engines. */
export const engineCases = (): Case[] => [...everyCase(), ...trialCases()];

import { CATALOGUE } from '../../src/game/catalogue.ts';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { everyCase } from './cases.ts';
import type { Case } from './replay-cases.ts';

/** Takes the pennant, throws it and calls it back, plants it, then jumps about. */
const HOLDS = '8 R, 1 T, 60 -, 1 T, 30 -, 1 DT, 20 -, 14 RJ, 40 -, 30 R, 20 LJ, 75 -'.split(', ');

const HOLDS_OF_TWO = '8 - R, 1 - T, 45 J -, 1 K DT, 70 - RJ, 30 RJ L, 1 T K, 70 LJ -'.split(', ');

/** Each kind in a small room with the pennant, so that a new kind needs no level of its own. */
export const trialCases = (): Case[] =>
  CATALOGUE.filter(({ role }) => role !== 'start').map(({ kind, symbol }) => ({
    name: `trial of ${kind}`,
    level: `${'⬜\n'.repeat(4)}🟩⬜🙂🎏⬜${symbol}⬜⬜🟩\n${'🟩'.repeat(9)}`,
    run: [`rules: ${LATEST_RULES}`, ...HOLDS].join('\n'),
  }));

/** The same with two heroes, who take turns to lead. Each goes down once. In every other room, they need each other. */
const trialCasesForTwo = (): Case[] =>
  trialCases().map(({ name, level }, index) => ({
    name: `${name} by two`,
    level: `players: ${1 + (index % 2)}\n${level}`,
    run: [`rules: ${LATEST_RULES}`, 'players: 2', ...HOLDS_OF_TWO].join('\n'),
  }));

/** All that is replayed on other engines. */
export const engineCases = (): Case[] => [...everyCase(), ...trialCases(), ...trialCasesForTwo()];

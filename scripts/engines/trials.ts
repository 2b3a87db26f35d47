import { CATALOGUE } from '../../src/game/catalogue.ts';
import { hashText } from '../../src/level/hash.ts';
import { seededRandom } from '../../src/level/random.ts';
import { readLevel } from '../../src/level/read.ts';
import { Attempt } from '../../src/replay/attempt.ts';
import { writeRun } from '../../src/replay/run-text.ts';
import { randomInputs } from '../pins/random.ts';
import { everyCase } from './cases.ts';
import type { Case } from './replay-cases.ts';

const TICKS = 300;

/** Each kind in a small room with the pennant, under seeded inputs, so that a new kind needs no level of its own. */
export const trialCases = (): Case[] =>
  CATALOGUE.filter(({ role }) => role !== 'start').map(({ kind, symbol }) => {
    const level = `${'⬜\n'.repeat(4)}🟩⬜🎏🙂🎏⬜${symbol}⬜⬜🟩\n${'🟩'.repeat(10)}`;
    const attempt = new Attempt(readLevel(level, CATALOGUE).level);
    const inputs = Uint8Array.from(randomInputs(seededRandom(hashText(kind)), TICKS));
    return { name: `trial of ${kind}`, level, run: writeRun({ ...attempt.toRun(), inputs }) };
  });

/** All that is replayed on other engines. */
export const engineCases = (): Case[] => [...everyCase(), ...trialCases()];

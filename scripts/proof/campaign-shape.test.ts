// What the campaign promises as a whole.

import { expect, it } from 'vitest';
import { Button } from '../../src/game/buttons.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { countKinds } from '../../src/level/check.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { campaignPaths, openProofFiles, readRunAt } from './files.ts';

const levels = campaignPaths()
  .map(openProofFiles)
  .map(({ id, level, mainPath }) => {
    const { inputs } = readRunAt(mainPath);
    return {
      id,
      counts: countKinds(level, CATALOGUE),
      seconds: inputs.length / TICKS_PER_SECOND,
      throws: inputs.some((buttons) => buttons & Button.Throw),
    };
  });
/** Only the levels of release 1 are numbered. */
const newer = levels.filter(({ id }) => !/\/\d/.test(id));
const levelsWith = (kind) => levels.filter(({ counts }) => counts[kind]);

it('has 60 levels, whose runs add up to 40 minutes or more', () => {
  expect(levels).toHaveLength(60);
  expect(levels.reduce((sum, { seconds }) => sum + seconds, 0)).toBeGreaterThanOrEqual(40 * 60);
});

it('takes 40 to 100 seconds to win each newer level', () => {
  expect(newer.filter(({ seconds }) => seconds < 40 || seconds > 100)).toEqual([]);
});

it('throws the pennant in at least 22 of them', () => {
  expect(newer.filter(({ throws }) => throws).length).toBeGreaterThanOrEqual(22);
});

it('shows every kind but the bosses in at least three levels', () => {
  const kinds = CATALOGUE.filter(({ group }) => group !== 'boss').map(({ kind }) => kind);
  expect(kinds.filter((kind) => levelsWith(kind).length < 3)).toEqual([]);
});

it('hides four secret flags', () => {
  expect(levelsWith('secret-flag')).toHaveLength(4);
});

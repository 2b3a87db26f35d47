import { expect, it } from 'vitest';
import { mindlessWin } from '../../src/solver/fairness/mindless.ts';
import { campaignPaths, openProofFiles } from './files.ts';

/** These teach running and jumping, and ask for no more. */
const FIRST_LESSONS = /^meadow\/[12]-/;

it.each(
  campaignPaths()
    .map(openProofFiles)
    .filter(({ id }) => !FIRST_LESSONS.test(id)),
)('$id is not won by holding right, with or without jumping to a beat', ({ level }) => {
  expect(mindlessWin(level)).toBeUndefined();
});

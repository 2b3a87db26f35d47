import { readFileSync } from 'node:fs';
import { LATEST_RULES } from '../src/game/rules/rulesets.ts';
import { readRun } from '../src/replay/run-text.ts';
import { openGame } from './support/game.ts';
import { downloadFrom, startAttempt } from './support/playing.ts';
import { expect, test } from './support/test.ts';

const stored = (name) => readFileSync(`releases/1/stored/${name}`, 'utf8');
const file = (name) => ({ name, content: stored(name) });

/** Plays a moment, and leaves the game paused. */
async function rulesInPlay(game) {
  await startAttempt(game);
  await game.page.keyboard.press('KeyP');
  return readRun(await downloadFrom(game, 'Save run')).rules;
}

test("a link of release 1 plays under its run's rules, restarted or resumed", async ({ page }) => {
  const game = await openGame(page, { hash: `#${stored('made.code.txt').trim()}`, screen: 'game' });
  await expect(page.getByText('Proven winnable')).toBeAttached();
  expect(await rulesInPlay(game)).toBe(1);
  await game.button('Restart').click();
  expect(await rulesInPlay(game)).toBe(1);

  await game.reload();
  await game.button('Continue').click();
  expect(await rulesInPlay(game)).toBe(1);
  await game.button('Restart').click();
  expect(await rulesInPlay(game)).toBe(1);
});

test('a dropped level has the latest rules, unless its run comes with it', async ({ game }) => {
  await game.drop(file('made.bw'));
  expect(await rulesInPlay(game)).toBe(LATEST_RULES);
  await game.drop(file('made.bw'), file('made.run'));
  expect(await rulesInPlay(game)).toBe(1);
});

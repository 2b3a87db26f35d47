import { expect, test } from './support/test.ts';

const LEVEL = `define: 🔴 = 🔑 colour=red
define: 🔵 = 🔑 colour=blue
🙂🔴🔵🔵🕳️${'🟩'.repeat(60)}🕳️⬜🎌⬜🏁
${'🟩'.repeat(70)}`;

test('keys show by colour, and a doorway leads to the secret flag', async ({ game }) => {
  const { page } = game;
  await game.playLevel(LEVEL);
  await page.keyboard.down('ArrowRight');
  await expect(page.getByRole('img', { name: 'Red keys: 1' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Blue keys: 2' })).toBeVisible();
  await expect(async () => {
    await page.keyboard.press('ArrowUp');
    await expect(page.getByText('Secret flag found!')).toBeVisible({ timeout: 1000 });
  }).toPass();
});

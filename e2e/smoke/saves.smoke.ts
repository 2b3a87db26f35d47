import type { Page } from './page.ts';
import { expect, test } from './test.ts';

const savedLevels = (game: Page) =>
  game.evaluate(() => {
    const saved = localStorage.getItem('pennant:progress');
    return saved ? Object.keys(JSON.parse(saved).data.levels) : [];
  });

test("a frame's save outlives the browser, or the player is warned and can keep it", async ({
  real,
}) => {
  let frame = await real.open('frame');
  await frame.click('Mute');
  await frame.click('Levels');
  await frame.click('Skip level');
  await frame.click('Back');
  await frame.screen('menu');
  const progress = await savedLevels(frame);
  expect(progress).toHaveLength(1);

  if (real.engine === 'firefox') {
    expect(await frame.text()).not.toMatch(/Keep my save|will erase/);
    await real.quit();
    expect(await savedLevels(await real.open('frame'))).toEqual(progress);
    return;
  }

  await frame.shows('will erase your progress');
  const code = await frame.evaluate(() => document.querySelector('textarea')?.value ?? '');
  await frame.click('Play in its own tab');
  await real.page('tab').screen('menu');
  expect(await savedLevels(real.page('tab'))).toEqual(progress);
  await real.quit();

  frame = await real.open('frame');
  expect(await savedLevels(frame), 'the warning is true').toEqual([]);
  await frame.paste(code);
  await frame.shows('Continue');
  expect(await savedLevels(frame), 'from the code').toEqual(progress);

  // The tab has its own copy, and needs nothing from the frame.
  await real.quit();
  frame = await real.open('frame');
  expect(await savedLevels(frame)).toEqual([]);
  await frame.click('Keep my save');
  await frame.click('Play in its own tab');
  await real.page('tab').shows('Continue');
  expect(await savedLevels(real.page('tab')), 'in the tab').toEqual(progress);
});

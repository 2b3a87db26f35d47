import { expect, it, vi } from 'vitest';
import { PackFiles } from '../../campaign/pack-files.ts';
import { findLevel } from '../../campaign/pack.ts';
import { packOf } from '../../campaign/test-packs.ts';
import { readRun } from '../../replay/run-text.ts';
import { Saves } from '../../storage/saves.ts';
import { campaignPlay } from './campaign-play.ts';

const PACK = packOf([
  'a',
  { id: 'secret', from: 'a', needs: { secret: 'a' } },
  'b',
  { id: 'c', needs: { gems: 5 } },
]);
const WIN = {
  won: true,
  ticks: 60,
  deaths: 0,
  coins: 0,
  gems: 0,
  assisted: false,
  run: readRun('60 R'),
};

/** Wins a level, presses Next, and gives the screen that this leads to. */
async function screenAfter(id, result = {}, saves = new Saves(undefined)) {
  const campaign = new PackFiles(PACK, async () => new TextEncoder().encode('🙂🏁'));
  const router = { go: vi.fn(), push: vi.fn() };
  const entry = findLevel(PACK, `p:${id}`);
  const play = campaignPlay({ saves, campaign, router }, entry, await campaign.level(entry));
  play.finish({ ...WIN, ...result })();
  return new Promise((resolve) => {
    router.go.mockImplementation((...screen) => resolve(screen));
    router.push.mock.calls[0][1].next();
  });
}

it('goes from a win to the next level of the main path, and remembers that it opened', async () => {
  const saves = new Saves(undefined);
  expect(await screenAfter('a', {}, saves)).toMatchObject(['game', { saveAs: { id: 'p:b' } }]);
  expect(saves.progress.value.opened).toEqual(['p:a', 'p:b']);
});

it('shows a branch on the map when a win has just opened it', async () => {
  const saves = new Saves(undefined);
  expect(await screenAfter('a', { secret: true }, saves)).toMatchObject([
    'levels',
    { at: { id: 'p:secret' } },
  ]);
  expect((await screenAfter('a', {}, saves))[0]).toBe('game');
});

it('goes back to the map after a branch, and before a lock', async () => {
  expect((await screenAfter('secret'))[0]).toBe('levels');
  expect(await screenAfter('b')).toMatchObject(['levels', { at: { id: 'p:c' } }]);
});

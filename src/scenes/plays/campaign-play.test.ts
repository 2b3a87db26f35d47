import { expect, it, vi } from 'vitest';
import { PackFiles } from '../../campaign/pack-files.ts';
import { findLevel } from '../../campaign/pack.ts';
import { packOf } from '../../campaign/test-packs.ts';
import { readRun } from '../../replay/run-text.ts';
import { NO_ASSISTS } from '../../game/assists.ts';
import { Button } from '../../game/buttons.ts';
import { CATALOGUE } from '../../game/catalogue.ts';
import { readLevel } from '../../level/read.ts';
import { Session } from '../../session/session.ts';
import { Saves } from '../../storage/saves.ts';
import { campaignPlay, captionOf } from './campaign-play.ts';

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
  const campaign = new PackFiles(PACK, async (path) =>
    new TextEncoder().encode(path.endsWith('.run') ? '100 R' : '🙂🏁'),
  );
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

it('keeps the finds of an untimed win and opens the way on, but leaves the time and the ghost', async () => {
  const saves = new Saves(undefined);
  const shortcut = { ticks: 9, gems: 2, secret: true, untimed: true, run: readRun('9 L') };
  await screenAfter('a', shortcut, saves);
  expect(saves.progress.value.opened).toEqual(['p:a', 'p:secret', 'p:b']);
  expect(saves.bestRun('p:a')).toBeUndefined();

  await screenAfter('a', {}, saves);
  await screenAfter('a', shortcut, saves);
  expect(saves.progress.value.levels['p:a']).toMatchObject({ best: { ticks: 60 }, gems: 2 });
  expect(saves.bestRun('p:a')).toContain('60 R');
});

it('goes back to the map after a branch, and before a lock', async () => {
  expect((await screenAfter('secret'))[0]).toBe('levels');
  expect(await screenAfter('b')).toMatchObject(['levels', { at: { id: 'p:c' } }]);
});

it.each([
  [{ ticks: 99 }, true],
  [{ ticks: 100 }, undefined],
  [{ ticks: 99, assisted: true }, undefined],
  [{ ticks: 99, secret: true }, undefined],
])("marks the maker's run of 100 ticks as beaten by %j: %s", async (result, mark) => {
  const saves = new Saves(undefined);
  await screenAfter('a', result, saves);
  await new Promise(setImmediate);
  expect(saves.progress.value.levels['p:a'].ghost).toBe(mark);
});

it('keeps a friend from the moment of meeting, and says so once', () => {
  const { level } = readLevel(
    `sign: Hello\n🙂${'⬜'.repeat(5)}🐰${'⬜'.repeat(9)}🏁\n${'🟩'.repeat(17)}`,
    CATALOGUE,
  );
  const entry = { ...findLevel(PACK, 'p:a'), friend: 'rabbit' };
  const services = {
    saves: new Saves(undefined),
    campaign: { pack: PACK },
    notices: { toast: vi.fn() },
  };
  const session = new Session(campaignPlay(services, entry, level), NO_ASSISTS, vi.fn());
  const walk = (button, ticks) => Array.from({ length: ticks }, () => session.tick(button));
  walk(Button.Right, 5);
  expect(services.saves.progress.value.levels).toEqual({});
  walk(Button.Right, 80);
  walk(Button.Left, 50);
  expect(services.saves.progress.value.levels['p:a']).toMatchObject({
    friend: true,
    skipped: false,
  });
  expect(services.notices.toast).toHaveBeenCalledOnce();
});

it.each([
  ['Meadow', 'Meadow 2'],
  ['World 1', 'World 1-2'],
])('captions the second level of %s as %s', (name, caption) => {
  const pack = { ...PACK, worlds: [{ ...PACK.worlds[0], name }] };
  expect(captionOf(pack, findLevel(PACK, 'p:b'))).toBe(caption);
});

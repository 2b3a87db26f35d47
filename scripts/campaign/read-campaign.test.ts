import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { readCampaign } from './read-campaign.ts';

const LEVEL = 'name: Hop\npar: 12\n\n🙂💎💎🏁\n🟩🟩🟩🟩';

function folderOf(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'campaign-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const manifestOf = (...ids: string[]) =>
  JSON.stringify({
    format: 'pennant-pack',
    version: 1,
    id: 'test',
    name: 'Test',
    worlds: [
      { id: 'w', name: 'W', theme: 'sky', levels: ids.map((id) => ({ id, file: `sky/${id}.bw` })) },
    ],
  });

it("reads the manifest's levels in its order, and warns of a file that it leaves out", () => {
  const warn = vi.fn();
  const folder = folderOf({
    'pack.json': manifestOf('b', 'a'),
    'sky/a.bw': LEVEL,
    'sky/b.bw': LEVEL,
    'sky/draft.bw': LEVEL,
  });
  expect(readCampaign(folder, { allowsBadLevels: false, warn }).worlds[0].levels).toMatchObject([
    { id: 'test:b', name: 'Hop', label: '1', par: 12, gems: 2 },
    { id: 'test:a', label: '2' },
  ]);
  expect(warn.mock.calls).toEqual([['sky/draft.bw is not listed in pack.json.']]);
});

it('refuses to build with a bad level, but only warns of it while developing', () => {
  const warn = vi.fn();
  const folder = folderOf({
    'pack.json': manifestOf('a', 'b'),
    'sky/a.bw': '🙂🍕',
    'sky/b.bw': LEVEL,
  });
  expect(() => readCampaign(folder, { allowsBadLevels: false, warn })).toThrow(/a\.bw.*🍕/);
  expect(readCampaign(folder, { allowsBadLevels: true, warn }).worlds[0].levels).toHaveLength(2);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/a\.bw.*🍕/));
});

it('finds every level of the campaign in its manifest', () => {
  const warn = vi.fn();
  readCampaign('public/levels', { allowsBadLevels: false, warn });
  expect(warn).not.toHaveBeenCalled();
});

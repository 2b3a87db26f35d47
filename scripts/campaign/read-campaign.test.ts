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

it('lists numbered levels by world and then by number', () => {
  const names = [
    'cavern/1-c.bw',
    'meadow/10-b.bw',
    'meadow/2-a.bw',
    'meadow/2-a.run',
    'meadow/draft.bw',
  ];
  const entries = readCampaign(
    folderOf(Object.fromEntries(names.map((name) => [name, LEVEL]))),
    vi.fn(),
  );
  expect(entries.map(({ id }) => id)).toEqual(['meadow/2-a', 'meadow/10-b', 'cavern/1-c']);
  expect(entries[0]).toMatchObject({ name: 'Hop', number: 2, par: 12, gems: 2 });
});

it('leaves out a level that cannot be read, and says why', () => {
  const warn = vi.fn();
  expect(readCampaign(folderOf({ 'sky/1-a.bw': '🙂🍕', 'sky/2-b.bw': LEVEL }), warn)).toHaveLength(
    1,
  );
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/1-a\.bw.*🍕/));
});

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'pennant-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'a.bw'), '🙂🏁\n🟩🟩');
writeFileSync(join(folder, 'a.run'), 'thirty R');

it.each([
  [['--only', 'checkpoint'], /^--only takes main, full, secret, checkpoints, not "checkpoint"/],
  [['--fersh'], /^Unknown option '--fersh'/],
  [[], /a\.run: Line 1/],
])('prove %j names what is wrong', (flags, message) => {
  const args = ['--import', 'tsx', 'scripts/proof/prove.ts', join(folder, 'a.bw'), ...flags];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});

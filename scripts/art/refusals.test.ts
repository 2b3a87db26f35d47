import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const out = mkdtempSync(join(tmpdir(), 'pennant-'));
afterAll(() => rmSync(out, { recursive: true }));
const LEVEL = 'public/levels/meadow/1-first-steps.bw';

it.each([
  ['art/contact-sheet', /^"unicorn" has no look.*walker/, [join(out, 'a.png'), 'unicorn']],
  ['picture/main', /^Unknown option '--tiles'/, [LEVEL, '--out', out, '--tiles', '9']],
  ['picture/main', /^public\/levels is not a file/, ['public/levels', '--out', out]],
  ['picture/main', /^Two levels would both be 1-first-steps\.png/, [LEVEL, LEVEL, '--out', out]],
  ['soak/soak', /^The rounds must be a whole number above 0, not "many"/, ['many']],
])('%s says %s', (script, message, args) => {
  const command = ['--import', 'tsx', `scripts/${script}.ts`, ...args];
  const { status, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});

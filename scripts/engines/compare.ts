// Replays every run on JavaScriptCore and SpiderMonkey, and compares their hashes with Node's.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { replayCases } from './replay-cases.ts';
import { scriptFor } from './script.ts';
import { engineCases } from './trials.ts';

const SHELLS = [
  { engine: 'JavaScriptCore', command: 'jsc', debian: 'libjavascriptcoregtk-4.0-bin' },
  { engine: 'SpiderMonkey', command: 'js102', debian: 'libmozjs-102-dev' },
];

const cases = engineCases();
const expected = replayCases(cases);
const folder = mkdtempSync(join(tmpdir(), 'pennant-'));
const script = join(folder, 'replay.js');
writeFileSync(script, `${await scriptFor(cases)}\nprint(lines.join('\\n'));`);

for (const { engine, command, debian } of SHELLS) {
  const { stdout, stderr, error } = spawnSync(command, [script], { encoding: 'utf8' });
  const lines = error ? [] : stdout.split('\n');
  const differing = expected.filter((line) => !lines.includes(line));
  if (error) console.error(`${engine}: cannot run ${command}. Debian has it in ${debian}.`);
  else if (differing.length > 0) console.error(`${engine} differs on:`, differing, stdout, stderr);
  else console.log(`${engine}: all ${expected.length} runs end in the same state as on Node.`);
  if (differing.length > 0) process.exitCode = 1;
}
rmSync(folder, { recursive: true });

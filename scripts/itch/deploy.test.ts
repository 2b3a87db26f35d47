import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';

const READY = { ITCH_TARGET: 'pip/pennant', BUTLER_API_KEY: 'made-up' };
const STAND_INS = { npm: 'echo "ran npm $*"', butler: 'echo "ran butler $*"' };

/** Runs the script with nothing on its PATH but stand-ins for the commands. */
function deploy(env: object, args: string[] = [], commands: object = STAND_INS) {
  const PATH = mkdtempSync(join(tmpdir(), 'pennant-'));
  onTestFinished(() => rmSync(PATH, { recursive: true }));
  for (const [name, script] of Object.entries(commands)) {
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/itch/deploy.ts', ...args], {
    env: { ...env, PATH },
    encoding: 'utf8',
  });
}

describe.skipIf(process.platform === 'win32')('deploy', () => {
  it('zips, then pushes the zip to the html5 channel', () => {
    const { status, stdout } = deploy(READY);
    expect(stdout).toMatch(
      /ran npm run zip\nran butler push pennant.zip pip\/pennant:html5 --user/,
    );
    expect(status).toBe(0);
  });

  it("tells the build the game's page, for share links", () => {
    const commands = { ...STAND_INS, npm: 'echo "$VITE_GAME_PAGE"' };
    const { stdout } = deploy({ ...READY, ITCH_TARGET: 'pip/pennant:beta' }, [], commands);
    expect(stdout).toMatch(/^https:\/\/pip.itch.io\/pennant$/m);
  });

  it('names everything that is missing, and does nothing', () => {
    const { status, stdout, stderr } = deploy({}, [], { npm: STAND_INS.npm });
    expect(stderr).toMatch(/ITCH_TARGET[^]*BUTLER_API_KEY[^]*butler is not on the PATH/);
    expect([status, stdout]).toEqual([1, '']);
  });

  it.each([
    [READY, ['--dry-run']],
    [{ ...READY, npm_config_dry_run: 'true' }, []],
  ])('sends nothing on a dry run (%#)', (env, args) => {
    const { status, stdout } = deploy(env, args);
    expect(stdout).toMatch('It would run: butler push');
    expect(stdout).not.toMatch('ran butler');
    expect(status).toBe(0);
  });

  it('sends nothing when a flag is mistyped', () => {
    expect(deploy(READY, ['--dryrun'])).toMatchObject({ status: 1, stdout: '' });
  });

  it('sends nothing when the zip is refused', () => {
    const { status, stdout } = deploy(READY, [], { ...STAND_INS, npm: 'exit 1' });
    expect([status, stdout]).toEqual([1, '']);
  });
});

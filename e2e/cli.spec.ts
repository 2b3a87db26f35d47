import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';

const BIN = 'dist-cli/pennant.js';
const LEVEL = 'name: Sprint\n⬜⬜⬜⬜\n🙂🟡⬜🏁\n🟩🟩🟩🟩\n';

const pennant = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8' });

function file(name, text) {
  const path = test.info().outputPath(name);
  writeFileSync(path, text);
  return path;
}

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(pennant('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test('both builds carry the licence', () => {
  for (const folder of ['dist', 'dist-cli']) {
    const notices = readFileSync(`${folder}/THIRD-PARTY-NOTICES.txt`, 'utf8');
    expect(notices).toContain(readFileSync('LICENSE', 'utf8'));
  }
});

test('check describes a level', () => {
  expect(JSON.parse(pennant('check', file('a.bw', LEVEL), '--json').stdout)).toEqual({
    name: 'Sprint',
    width: 4,
    height: 3,
    start: { x: 0, y: 1 },
    counts: { start: 1, coin: 1, flag: 1, ground: 4 },
    warnings: [],
  });
});

test('run exits with 0 for a win and 2 otherwise', () => {
  const level = file('a.bw', LEVEL);
  const won = pennant('run', level, file('win.run', '60 R'), '--json');
  expect(won.status).toBe(0);
  expect(JSON.parse(won.stdout)).toMatchObject({ outcome: 'won', deaths: 0, coins: 1, gems: 0 });
  const idle = pennant('run', level, file('idle.run', '5 -'), '--json');
  expect(idle.status).toBe(2);
  expect(JSON.parse(idle.stdout)).toMatchObject({ outcome: 'unfinished', ticks: 5 });
});

test('run --trace prints a line a tick', () => {
  const { stdout } = pennant('run', file('a.bw', LEVEL), file('a.run', '1 -\n1 J'), '--trace');
  const [standing, jumping, ...rest] = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(standing).toEqual({
    tick: 1,
    x: 0.5,
    y: 2,
    vx: 0,
    vy: 0,
    grounded: true,
    events: ['start'],
  });
  expect(jumping).toMatchObject({ tick: 2, grounded: false, events: ['jump'] });
  expect(rest).toEqual([]);
});

test('solve writes a run that wins', () => {
  const [level, run] = [file('a.bw', LEVEL), file('a.run', '')];
  expect(pennant('solve', level, '-o', run).status).toBe(0);
  expect(pennant('run', level, run).status).toBe(0);
});

test('build makes a game of the levels, and warns of those that are not proven', () => {
  const [proven, unproven, zip] = [
    file('a.bw', LEVEL),
    file('b.bw', LEVEL.replace('Sprint', 'Dash')),
    file('game.zip', ''),
  ];
  file('a.run', '60 R');
  const { status, stderr } = pennant('build', proven, unproven, '-o', zip, '--title', 'Laps');
  expect(status).toBe(0);
  expect(stderr.match(/.*not proven/g)).toEqual([expect.stringContaining('Dash')]);

  const files = unzipSync(readFileSync(zip));
  expect(strFromU8(files['index.html'])).toContain('<title>Laps</title>');
  expect(
    Object.keys(files)
      .filter((path) => /\.(bw|run)$/.test(path))
      .sort(),
  ).toEqual(['levels/a.bw', 'levels/a.run', 'levels/b.bw']);
});

test('bad input exits with 1, and says why on standard error', () => {
  for (const [args, message] of [
    [['check', file('bad.bw', '🙂🍕')], 'column 2'],
    [['check', 'missing.bw'], 'no such file'],
    [['check'], 'LEVEL is missing'],
    [['fly'], 'no command "fly"'],
    [['--port', 'x'], '--port must be'],
  ]) {
    expect(pennant(...args)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
});

test('with no command it serves the game on loopback', async ({ request }) => {
  const server = spawn(process.execPath, [BIN, '--port', '0']);
  try {
    const address = String(await once(server.stdout, 'data')).trim();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await request.get(address)).text()).toContain('<title>Pennant');
  } finally {
    server.kill();
  }
});

import { expect, it, vi } from 'vitest';
import { NO_ASSISTS } from '../game/assists.ts';
import { Button } from '../game/buttons.ts';
import { CATALOGUE } from '../game/catalogue.ts';
import { Progress } from '../game/progress.ts';
import { readLevel } from '../level/read.ts';
import { playRun, resultOf } from '../replay/play.ts';
import { readRun } from '../replay/run-text.ts';
import type { Play } from './play.ts';
import { Session } from './session.ts';
import { verifyRun } from './verify-run.ts';
import { walkthroughFrom } from './walkthrough.ts';

const { level } = readLevel('🙂⬜🟡⬜🚩⬜⬜⬜⬜⬜⬜🏁\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩', CATALOGUE);

function start(play: Partial<Play> = {}) {
  const onResult = vi.fn();
  const session = new Session(
    { level, finish: () => () => {}, ...play },
    { assists: NO_ASSISTS },
    onResult,
  );
  const hold = (buttons: number, ticks: number) => {
    for (let tick = 0; tick < ticks; tick++) session.tick(buttons);
  };
  return { session, onResult, hold };
}

it('reports a win once, with a run that replays to the same result', () => {
  const { session, onResult, hold } = start();
  hold(Button.Right, 300);
  expect(session.phase).toBe('closed');
  expect(onResult).toHaveBeenCalledOnce();
  const [{ run, ticks }] = onResult.mock.calls[0];
  expect(playRun(level, run)).toMatchObject({ outcome: 'won', ticks, coins: 1 });
});

it('says whether a win was at the secret flag', () => {
  const forked = readLevel('🎌🙂🏁\n🟩🟩🟩', CATALOGUE).level;
  const secrets = [Button.Left, Button.Right].map((way) => {
    const { onResult, hold } = start({ level: forked });
    hold(way, 30);
    return onResult.mock.calls[0][0].secret;
  });
  expect(secrets).toEqual([true, false]);
});

it.each([
  ['🎌🙂🏁', true],
  ['🎌🙂⬜', false],
])('leaves a secret win untimed only if there is a usual flag: %s', (row, untimed) => {
  const { onResult, hold } = start({ level: readLevel(`${row}\n🟩🟩🟩`, CATALOGUE).level });
  hold(Button.Left, 30);
  expect(onResult.mock.calls[0][0]).toMatchObject({ secret: true, untimed });
});

it('ends in defeat when the last life is lost', () => {
  const { session, onResult, hold } = start({ lives: 2 });
  for (const left of [1, 0]) {
    expect(onResult).not.toHaveBeenCalled();
    session.returnToCheckpoint();
    hold(0, 60);
    expect(session.livesLeft).toBe(left);
  }
  expect(onResult).toHaveBeenCalledWith(expect.objectContaining({ won: false, deaths: 2 }));
});

it('holds the clock, the ghost and the record until the first button', () => {
  const { session, hold } = start({ rival: () => readRun('200 R') });
  const ticks = () => [session.progress.tick, session.ghosts[0]?.world.resource(Progress).tick];
  hold(0, 100);
  expect(ticks()).toEqual([0, 0]);
  expect(session.hasBegun).toBe(false);
  hold(Button.Jump, 1);
  hold(0, 9);
  expect(ticks()).toEqual([10, 10]);
  expect([...session.attempt.toRun().inputs]).toEqual([...readRun('1 J\n9 -').inputs]);
});

it('resumes exactly where it was left, and waits for a button', () => {
  const left = start();
  left.hold(Button.Right, 40);
  const resumed = start({ resumeFrom: left.session.attempt.toRun() });
  resumed.hold(0, 100);
  expect(resultOf(resumed.session.world)).toEqual(resultOf(left.session.world));
  resumed.hold(Button.Right, 1);
  expect(resumed.session.progress.tick).toBe(41);
});

it('starts afresh when the saved inputs cannot be played', () => {
  const { session } = start({ resumeFrom: { ...readRun('40 R'), rules: 99 } });
  expect(session).toMatchObject({ hasBegun: false, progress: { tick: 0 } });
});

it('says how far behind the ghost a checkpoint was reached', () => {
  const { session, hold } = start({ rival: () => readRun('200 R') });
  hold(Button.Down, 20);
  expect(session.ghostDifference).toBeUndefined();
  hold(Button.Right, 50);
  expect(session.ghostDifference).toBe(20);
});

it('counts a lead up until the ghost arrives', () => {
  const { session, hold } = start({ rival: () => readRun('90 -\n200 R') });
  hold(Button.Right, 40);
  const early = session.ghostDifference ?? NaN;
  hold(0, 10);
  expect(session.ghostDifference).toBe(early - 10);
  hold(0, 100);
  expect(session.ghostDifference).toBe(-90);
});

it('shows the way from the tick at which a winning run reaches the checkpoint', () => {
  const { session, hold } = start();
  hold(Button.Right, 40);
  const { checkpoint } = session.progress;
  const reachedAt = session.attempt.splits.get(checkpoint) ?? NaN;
  expect(walkthroughFrom(level, readRun('10 -\n200 R'), checkpoint)?.from).toBe(reachedAt + 10);
  expect(walkthroughFrom(level, readRun('45 R'), checkpoint)).toBeUndefined();
});

it.each([
  ['proven', '200 R', {}],
  ['proven', '5000 -\n200 R', { speed: 0.5 }],
  ['notProven', '20 R', {}],
  ['onlyAssisted', '200 R', { invincible: true }],
  ['onlyAssisted', '200 R', { airJumps: 1 }],
])('gives the verdict %s on the run %j with %j', async (verdict, text, assists) => {
  const run = { ...readRun(text), assists: { ...NO_ASSISTS, ...assists } };
  expect(await verifyRun(level, run, new AbortController().signal)).toBe(verdict);
});

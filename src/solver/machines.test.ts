import { expect, it } from 'vitest';
import { playRun } from '../replay/play.ts';
import { traceRun } from '../replay/trace.ts';
import { solve } from './solve.ts';
import { levelOf } from './test-levels.ts';

const QUICK = { steps: 60_000, polish: 0 };
const gap = (cells) => '⬜'.repeat(cells);
const rail = (cells) => '🛤️'.repeat(cells);

it.each([
  {
    does: 'rides a track',
    cue: 'land',
    text: `${gap(13)}🏁\n${gap(7)}${rail(4)}⬜🧊🧊\n${[6, 5].map((x) => `${gap(x)}🛤️\n`).join('')}${`${gap(4)}🛤️\n`.repeat(3)}🙂⬜⬜⬜🛤️\n🧊🧊⬜↕️↕️↕️`,
  },
  {
    does: 'starts a mover with a switch that the flag does not need',
    cue: 'motor-start',
    text: `define: ❓ = ↔️ channel=1 speed=5\ndefine: 🔘 = switch optional=true\n🔘⬜⬜⬜🙂${gap(14)}🏁\n🧊🧊🧊🧊🧊❓❓${rail(11)}⬜🧊`,
  },
  {
    does: 'jams a saw',
    cue: 'jam',
    text: `${'🔩'.repeat(10)}\n🙂🎏⬜⬜⬜⚙️⬜⬜⬜🏁\n${'🔩'.repeat(10)}`,
  },
  {
    does: 'takes a zip line',
    cue: 'hook',
    text: `⬜⬜⬜🚡\n${gap(38)}🚡\n⬜\n🙂🎏${gap(38)}🏁\n🧊🧊🧊🧊${gap(35)}🧊🧊`,
  },
  {
    does: 'swings',
    cue: 'grab',
    text: `${`${gap(8)}🪢${gap(9)}🪢\n`.repeat(5)}🙂${gap(25)}🏁\n🧊🧊🧊🧊${gap(21)}🧊🧊`,
  },
  {
    does: 'waits for a barrel to turn',
    cue: 'ratchet',
    text: `define: ❓ = 🛢️ turn=8 range=12\n${gap(4)}❓${gap(14)}🏁\n${gap(16)}🧊🧊🧊🧊\n${'⬜\n'.repeat(4)}🙂⬜⬜⬜🛢️\n🧊🧊🧊`,
  },
  {
    does: 'goes through a doorway',
    cue: 'warp',
    text: `${'🟩'.repeat(10)}\n🕳️⬜⬜🙂🟩🏁⬜⬜🕳️🟩\n${'🟩'.repeat(10)}`,
  },
  {
    does: 'fetches the key of the right colour',
    cue: 'door',
    text: `define: 🔴 = 🔑 colour=red\ndefine: 🟥 = 🚪 colour=red\n${'🟩'.repeat(12)}\n🔴⬜⬜🚪⬜⬜🙂🔑⬜🟥⬜🏁\n${'🟩'.repeat(12)}`,
  },
])('$does', ({ text, cue }) => {
  const level = levelOf(text);
  const { outcome, run } = solve(level, QUICK);
  const cues = [];
  traceRun(level, run, ({ events }) => cues.push(...events));
  expect(outcome).toBe('won');
  expect(cues).toContain(cue);
});

it.each([
  ['🏁⬜⬜⬜⬜🙂🎌', false, false],
  ['🎌⬜⬜⬜⬜🙂🏁', true, true],
  ['🙂⬜🎌', false, true],
])('goes for a secret flag only when it is asked to, or must: %s', (row, secret, isSecret) => {
  const level = levelOf(`${row}\n${'🟩'.repeat(7)}`);
  const { run } = solve(level, { ...QUICK, secret });
  expect(playRun(level, run)).toMatchObject({ outcome: 'won', secret: isSecret });
});

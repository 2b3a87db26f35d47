import { expect, it } from 'vitest';
import { holdsOf } from '../replay/run.ts';
import { traceRun } from '../replay/trace.ts';
import { solve } from './solve.ts';
import { levelOf } from './test-levels.ts';

it.each([
  {
    does: 'goes back for a switch',
    cue: 'switch',
    level: levelOf(`
    🔘⬜⬜⬜⬜🙂⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'fetches a key for a door',
    cue: 'door',
    level: levelOf(`
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    🔑⬜⬜⬜⬜⬜🟩⬜⬜⬜
    🟩⬜⬜⬜⬜⬜🟩⬜⬜⬜
    🟩⬜⬜🙂⬜⬜🚪⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'takes the power-up that a gap needs',
    cue: 'double-jump',
    level: levelOf(`
    🎈⬜⬜🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩🟩🟩🟩🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊`),
  },
  {
    does: 'dashes',
    cue: 'dash',
    level: levelOf(`
    ⚡⬜⬜🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩🟩🟩🟩🟩⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊`),
  },
  {
    does: 'climbs a chimney',
    cue: 'wall-jump',
    level: levelOf(`
    ⬜⬜⬜⬜⬜🏁
    ⬜🟩⬜⬜⬜🟩
    ⬜🟩⬜⬜⬜🟩
    ⬜🟩⬜⬜⬜🟩
    ⬜🟩⬜⬜⬜🟩
    ⬜🟩⬜⬜⬜🟩
    ⬜🟩⬜⬜⬜🟩
    🙂⬜⬜⬜⬜🟩
    🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'climbs down a long ladder',
    cue: 'climb',
    level: levelOf(`
    🙂⬜⬜⬜
    🟩🪜🟩🟩
    🟩🪜🟩🟩
    🟩🪜🟩🟩
    🟩🪜⬜🏁
    🟩🟩🟩🟩`),
  },
  {
    does: 'swims under a rock',
    cue: 'splash',
    level: levelOf(`
    🟩🟩🟩🟩🟩🟩🟩
    🙂⬜⬜🟩⬜⬜🏁
    🟩💧💧🟩💧💧🟩
    🟩💧💧🟩💧💧🟩
    🟩💧💧💧💧💧🟩
    🟩🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'rides the wind',
    cue: 'updraft',
    level: levelOf(`
    ⬜⬜💨⬜🏁
    ⬜⬜💨⬜🧊
    ⬜⬜💨⬜🧊
    ⬜⬜💨⬜🧊
    ⬜⬜💨⬜🧊
    🙂⬜💨⬜🧊
    🧊🧊🧊🧊🧊`),
  },
  {
    does: 'waits for a platform that starts far away',
    cue: 'mover-turn',
    level: levelOf(`
    define: 1 = ↔️ distance=16 phase=0.5 speed=4
    🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩11⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊`),
  },
  {
    does: 'waits for the beat',
    cue: 'beat',
    level: levelOf(`
    🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩⬜⬜⬜⬜⬜⬜🟦🟦⬜⬜⬜⬜⬜⬜🧊`),
  },
  {
    does: 'crosses on a bee',
    cue: 'stomp',
    level: levelOf(`
    🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩⬜⬜⬜⬜⬜⬜🐝⬜⬜⬜⬜⬜🧊`),
  },
  {
    does: 'races a timed gate',
    cue: 'gate-open',
    level: levelOf(`
    define: 1 = 🔘 seconds=1.6
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    1⬜⬜⬜🙂⬜⬜⬜⬜⬜⬜⬜🚧⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'pushes a crate on to a plate, from its far side',
    cue: 'plate',
    level: levelOf(`
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🟩⬜⬜
    ⬜🔲⬜⬜🙂⬜⬜📦⬜⬜⬜⬜🚧⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'pushes a crate under a ledge',
    cue: 'push',
    level: levelOf(`
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🧊
    🙂⬜📦⬜⬜⬜⬜⬜⬜⬜🧊
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`),
  },
  {
    does: 'beats a boss',
    cue: 'boss-defeat',
    level: levelOf(`
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜
    ⬜🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜🐷⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩`),
  },
])('$does', ({ level, cue }) => {
  const { run } = solve(level, { steps: 200_000, polish: 5000 });
  const cues: string[] = [];
  const result = traceRun(level, run, ({ events }) => cues.push(...events));

  expect(result).toMatchObject({ outcome: 'won', deaths: 0 });
  expect(cues).toContain(cue);
  // The win may cut the last hold short.
  const holds = [...holdsOf(run.inputs)].slice(0, -1);
  expect(holds.filter(({ ticks }) => ticks < 4)).toEqual([]);
});

import { expect, it } from 'vitest';
import { traceRun } from '../replay/trace.ts';
import { solve } from './solve.ts';
import { levelOf } from './test-levels.ts';

const gale = (start, end) => `${start}${'🌬️'.repeat(36)}${end}`;

it.each([
  {
    does: 'bumps its way up through a floor',
    cue: 'smash',
    text: `
    ⬜⬜⬜⬜⬜🏁
    🔩🔩🪨🔩🔩🔩
    ⬜⬜⬜⬜⬜⬜
    🙂⬜⬜⬜⬜⬜
    🟩🟩🟩🟩🟩🟩`,
  },
  ...['⚡', '🎏'].map((tool) => ({
    does: `goes back for ${tool} to break a wall`,
    cue: 'smash',
    text: `
    🔩🔩🔩🔩🔩🔩🔩🔩🔩🔩
    ${tool}⬜⬜🙂⬜🪨🪨🪨⬜🏁
    🔩🔩🔩🔩🔩🔩🔩🔩🔩🔩`,
  })),
  {
    does: 'opens blocks for every prize',
    cue: 'coin',
    all: true,
    text: `
    🎁⬜⬜⬜🎁⬜⬜
    ⬜⬜⬜⬜⬜⬜⬜
    ⬜⬜🙂⬜⬜⬜🏁
    🟩🟩🟩🟩🟩🟩🟩`,
  },
  {
    does: 'takes a key out of a block',
    cue: 'door',
    text: `define: ❓ = 🎁 prize=key
    🔩🔩🔩🔩🔩🔩🔩
    ❓🔩🔩🔩🔩🔩🔩
    ⬜⬜⬜🔩🔩🔩🔩
    ⬜⬜🙂⬜🚪⬜🏁
    🟩🟩🟩🟩🟩🟩🟩`,
  },
  {
    does: 'jumps up a slanting shaft',
    cue: 'jump',
    text: `
    🟩🟩↙️⬜🏁
    🟩↙️⬜⬜🔩
    🙂⬜⬜🔩🔩
    🟩🟩🟩🟩🟩`,
  },
  {
    does: 'jumps further from a belt',
    cue: 'jump',
    text: `define: ❓ = ⏩ speed=8
    🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁
    🟩❓❓❓❓🔥🔥🔥🔥🔥🔥🔥🔥🔥🔥🔩🔩🔩`,
  },
  {
    does: 'sails on the wind',
    cue: 'gust',
    text: [
      ...Array(4).fill(gale('⬜⬜⬜', '⬜⬜')),
      gale('🙂🎏⬜', '⬜🏁'),
      gale('🔩🔩🔩', '🔩🔩'),
    ].join('\n'),
  },
  {
    does: 'outclimbs lava',
    cue: 'erupt',
    text: `define: ❓ = 🌋 speed=3
    ${['🏁', ...Array(3).fill('🟫🟫\n⬜\n⬜\n⬜⬜⬜⬜⬜🟫🟫\n⬜\n⬜')].join('\n')}🙂
    🟩🟩🟩🟩🟩🟩🟩🟩
    ❓⬜⬜⬜⬜⬜⬜⬜`.replace(/^ +/gm, ''),
  },
])('$does', ({ text, cue, all }) => {
  const level = levelOf(text);
  const { outcome, run } = solve(level, { all, steps: 40_000, polish: 0 });
  expect(outcome).toBe('won');
  const cues = [];
  traceRun(level, run, ({ events }) => cues.push(...events));
  expect(cues).toContain(cue);
});

// The levels for two. Their runs are scripted, since the solver plays one hero.

import { expect, it } from 'vitest';
import { buttonsOf } from '../../src/game/buttons.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { hasAssists } from '../../src/game/players.ts';
import { LATEST_RULES } from '../../src/game/rules/rulesets.ts';
import { readLevel } from '../../src/level/read.ts';
import { playRun } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { everyCase } from '../engines/cases.ts';

const cases = everyCase().filter(({ name }) => /[\\/]together\b/.test(name));

it.each(cases)(
  '$name needs two, and a lone player can win it with no death',
  ({ level: text, run: written }) => {
    const [{ level }, run] = [readLevel(text, CATALOGUE), readRun(written)];
    expect([level.players, run.rules, hasAssists(run)]).toEqual([2, LATEST_RULES, false]);
    expect(playRun(level, run)).toMatchObject({ outcome: 'won', deaths: 0 });
    expect(run.inputs.findIndex((input) => buttonsOf(input, 0) && buttonsOf(input, 1))).toBe(-1);

    // With either hero left standing, the same buttons do not win.
    for (const byte of [0x00ff, 0xff00]) {
      const inputs = run.inputs.map((input) => input & byte);
      expect(playRun(level, { ...run, inputs }).outcome).toBe('unfinished');
    }
  },
);

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { hashLevel } from '../../src/level/hash.ts';
import { readLevel } from '../../src/level/read.ts';
import { playRun } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { readCode } from '../../src/share/code.ts';
import { buildDaily } from '../../src/solver/daily/daily.ts';
import { generateLevel } from '../../src/solver/daily/generate.ts';
import { Saves } from '../../src/storage/saves.ts';

const stored = (name) => readFileSync(`releases/1/stored/${name}`, 'utf8');
const WIN = { outcome: 'won', ticks: 110, deaths: 0, coins: 1 };

describe('what release 1 stored', () => {
  it('a level opens, and its run wins it', () => {
    const { level, warnings } = readLevel(stored('made.bw'), CATALOGUE);
    expect(warnings).toEqual([]);
    expect(playRun(level, readRun(stored('made.run')))).toMatchObject(WIN);
  });

  it('a share code opens as the same level, with its run', () => {
    const { level, run } = readCode(stored('made.code.txt'));
    expect(level).toEqual(readLevel(stored('made.bw'), CATALOGUE).level);
    expect(playRun(level, run)).toMatchObject(WIN);
  });

  it('an exported save imports with its times, ghosts and made levels', () => {
    const saves = new Saves(undefined);
    saves.importText(stored('save.json'));
    const bests = Object.values(saves.progress.value.levels).flatMap(({ best }) => best ?? []);
    expect(bests).toHaveLength(8);
    expect(saves.myLevels.list().map(({ text }) => text)).toEqual([stored('made.bw')]);
  });

  it('past dates and typed seeds keep their daily levels', () => {
    const dailies = JSON.parse(stored('daily.json'));
    const describeDaily = (seed, { name, theme, ...level }) => {
      return { seed, name, theme, hash: hashLevel(level, CATALOGUE) };
    };
    expect(dailies).toMatchObject(
      dailies.map(({ seed }) => describeDaily(seed, generateLevel(seed, 0))),
    );
    const typed = dailies.at(-1);
    expect(typed).toMatchObject(describeDaily(typed.seed, buildDaily(typed.seed).level));
  });
});

// Release 1 saved under file paths and counted splits by position. Today both go by level id.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { buildPack } from '../../src/campaign/build-pack.ts';
import { finishedWorlds } from '../../src/campaign/chapters.ts';
import { readManifest } from '../../src/campaign/manifest.ts';
import { PackProgress } from '../../src/campaign/pack-progress.ts';
import { findLevel, levelsOf, mainPath } from '../../src/campaign/pack.ts';
import { loadLevel } from '../../src/cli/load-level.ts';
import { BLANK_LEVEL } from '../../src/level/level.ts';
import { playRun } from '../../src/replay/play.ts';
import { savedRun } from '../../src/session/saved-run.ts';
import { RELEASE_1_LEVELS, release1KeyOf } from '../../src/storage/release-1.ts';
import { Saves } from '../../src/storage/saves.ts';
import { speedrunRecords, timeOf } from '../../src/storage/speedrun.ts';

const stored = (name) => readFileSync(`releases/1/stored/${name}`, 'utf8');
const { records: OLD } = JSON.parse(stored('save.json'));
const MANIFEST = readManifest(readFileSync('public/levels/pack.json', 'utf8'));
const ANY_LEVEL = { ...BLANK_LEVEL, rows: [[...Array(999).fill('💎'), '🎌']] };
const PACK = buildPack(MANIFEST, () => ANY_LEVEL);

const entryAt = (path) => levelsOf(PACK).find(({ file }) => file === `${path}.bw`);
const levelAt = (path) => loadLevel(`public/levels/${path}.bw`).level;

function release1Storage() {
  const items = new Map(Object.entries(JSON.parse(stored('local-storage.json'))));
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}

function imported(text) {
  const saves = new Saves(undefined);
  saves.importText(text);
  return saves;
}

function afterAnotherVisit() {
  const storage = release1Storage();
  const saves = new Saves(storage);
  saves.skipLevel('other:level');
  saves.recordSpeedrun({ splits: [{ level: 'other:level', ticks: 1 }], assisted: false });
  return new Saves(storage);
}

it('every level of release 1 is in the campaign, under the id that its records are given', () => {
  expect(RELEASE_1_LEVELS).toHaveLength(28);
  for (const id of RELEASE_1_LEVELS) expect(entryAt(release1KeyOf(id))?.id).toBe(id);
});

describe.each([
  ["in the browser's storage", () => new Saves(release1Storage())],
  ['written to since', afterAnotherVisit],
  ['imported', () => imported(stored('save.json'))],
  ['exported again', () => imported(new Saves(release1Storage()).exportText())],
])("release 1's save, %s,", (_, open) => {
  const saves = open();

  it('keeps its times, gems, coins, skips and story', () => {
    const progress = new PackProgress(PACK, saves.progress.value);
    for (const [path, record] of Object.entries(OLD.progress.levels)) {
      expect(progress.recordOf(entryAt(path))).toEqual(record);
    }
    expect(OLD.progress.seen).toEqual(['meadow']);
    expect(saves.progress.value.seen).toEqual([PACK.worlds[0].id]);
  });

  it('can spend its coins, counts its gems, and has the piece of the village that it won', () => {
    const progress = new PackProgress(PACK, saves.progress.value);
    const total = (field) =>
      Object.values(OLD.progress.levels).reduce((sum, level) => sum + level[field], 0);
    expect(total('coins') * total('gems')).toBeGreaterThan(0);
    expect([progress.purse, progress.gemsFound]).toEqual([total('coins'), total('gems')]);
    expect(finishedWorlds(progress)).toEqual([PACK.worlds[0]]);
  });

  it('keeps its ghosts and its unfinished level', () => {
    for (const [path, { run }] of Object.entries(OLD.runs)) {
      expect(saves.bestRun(entryAt(path).id)).toBe(run);
    }
    const [{ id: path, run }] = OLD.attempts;
    expect(saves.attempts.find(entryAt(path).id)?.run).toBe(run);
  });

  it('keeps its splits with their levels', () => {
    const route = ['new', ...mainPath(levelsOf(PACK)).map(({ id }) => id)];
    const [best] = speedrunRecords(saves.speedruns.value, route).earlier;
    const sinceStart = best.splits.map(
      (_, at) => timeOf({ ...best, splits: best.splits.slice(0, at + 1) }).ticks,
    );
    expect(sinceStart).toEqual(OLD.speedrun.splits);
    expect(findLevel(PACK, best.splits[7].level).file).toBe('cavern/1-the-way-down.bw');
  });

  it('keeps open what was open, with a new level before every old one', () => {
    const worlds = MANIFEST.worlds.map((world) => ({
      ...world,
      levels: world.levels.flatMap(({ id, file }) => [
        { id: `before-${id}`, file: 'new.bw' },
        { id, file },
      ]),
    }));
    const grown = new PackProgress(
      buildPack({ ...MANIFEST, worlds }, () => ANY_LEVEL),
      saves.progress.value,
    );
    const open = grown.openLevels.map(({ id }) => id).filter((id) => RELEASE_1_LEVELS.includes(id));
    expect(open).toEqual(RELEASE_1_LEVELS.slice(0, 10));
  });
});

it("release 1's ghosts still win in their times, and give way only to a faster run", () => {
  const saves = new Saves(release1Storage());
  for (const [path, { ticks, run }] of Object.entries(OLD.runs)) {
    const [{ id }, level] = [entryAt(path), levelAt(path)];
    expect(playRun(level, savedRun(saves.bestRun(id), level))).toMatchObject({
      outcome: 'won',
      ticks,
    });
    const win = (time) => ({ ticks: time, assisted: false, gems: 0, coins: 0, run: `${time} R` });
    saves.recordWin(id, win(ticks + 1));
    expect(saves.bestRun(id)).toBe(run);
    saves.recordWin(id, win(ticks - 1));
    expect(saves.bestRun(id)).toBe(`${ticks - 1} R`);
  }
});

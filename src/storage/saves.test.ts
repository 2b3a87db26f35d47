import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../level/input-error.ts';
import type { Backend } from './browser-storage.ts';
import { SAVE_VERSION, type Trouble } from './record-store.ts';
import { Saves, type Win } from './saves.ts';

class FakeStorage implements Backend {
  readonly items = new Map<string, string>();
  quota = Infinity;

  get length() {
    return this.items.size;
  }
  get used() {
    return [...this.items].flat().join('').length;
  }
  key = (index: number) => [...this.items.keys()][index] ?? null;
  getItem = (key: string) => this.items.get(key) ?? null;
  removeItem = (key: string) => void this.items.delete(key);
  setItem(key: string, text: string) {
    const growth = text.length - (this.items.get(key)?.length ?? -key.length);
    if (this.used + growth > this.quota) throw new DOMException('Full', 'QuotaExceededError');
    this.items.set(key, text);
  }
}

function visit(storage: Backend | undefined) {
  const saves = new Saves(storage);
  const troubles: Trouble[] = [];
  saves.onTrouble((trouble) => troubles.push(trouble));
  return Object.assign(saves, { troubles });
}

const win = (ticks: number, rest: Partial<Win> = {}): Win => ({
  ticks,
  assisted: false,
  gems: 0,
  coins: 0,
  run: `${ticks} R`,
  ...rest,
});
const levelsOf = (saves: Saves) => Object.keys(saves.progress.value.levels);
const fixture = (version: number) =>
  readFileSync(new URL(`fixtures/version-${version}.json`, import.meta.url), 'utf8');
const VERSIONS = Array.from({ length: SAVE_VERSION }, (_, index) => index + 1);

describe('results', () => {
  it("keep two players' time and run apart from a lone player's", () => {
    const saves = new Saves(undefined);
    saves.recordWin('a', win(900, { run: 'alone' }));
    saves.recordWin('a', win(600, { run: 'two', together: true }));
    expect(saves.progress.value.levels.a).toMatchObject({
      best: { ticks: 900 },
      together: { ticks: 600 },
    });
    expect([saves.bestRun('a'), saves.bestRun('a', true)]).toEqual(['alone', 'two']);
  });

  it('keeps the best time with its run, and the most gems of any win', () => {
    const storage = new FakeStorage();
    expect(visit(storage).recordWin('a', win(100))).toBe(true);
    expect(visit(storage).recordWin('a', win(200, { gems: 3 }))).toBe(false);
    const later = visit(storage);
    expect(later.progress.value.levels.a).toMatchObject({ best: { ticks: 100 }, gems: 3 });
    expect(later.bestRun('a')).toBe('100 R');
  });

  it('ranks any plain time above an assisted one', () => {
    const saves = visit(new FakeStorage());
    saves.recordWin('a', win(50, { assisted: true }));
    expect(saves.recordWin('a', win(900))).toBe(true);
    expect(saves.recordWin('a', win(10, { assisted: true }))).toBe(false);
  });

  it('stops calling a level skipped once it is won', () => {
    const saves = visit(new FakeStorage());
    saves.skipLevel('a');
    expect(saves.progress.value.levels.a?.skipped).toBe(true);
    saves.recordWin('a', win(100));
    expect(saves.progress.value.levels.a?.skipped).toBe(false);
  });

  it('keeps a daily win over a later loss', () => {
    const saves = visit(new FakeStorage());
    saves.recordDaily('day', { won: true, ticks: 900, deaths: 1, assisted: false });
    saves.recordDaily('day', { won: false, ticks: 50, deaths: 3, assisted: false });
    expect(saves.daily.value.day?.ticks).toBe(900);
  });
});

describe('storage that fails', () => {
  it('carries on in memory when blocked, says so once, and can export', () => {
    const saves = visit(undefined);
    saves.recordWin('a', win(100));
    saves.recordWin('b', win(100));
    expect(saves.troubles).toEqual(['cannot-save']);
    const elsewhere = visit(new FakeStorage());
    elsewhere.importText(saves.exportText());
    expect(levelsOf(elsewhere)).toEqual(['a', 'b']);
    expect(elsewhere.bestRun('b')).toBe('100 R');
  });

  it('keeps what was saved when full, and catches up once there is room', () => {
    const storage = new FakeStorage();
    const saves = visit(storage);
    saves.recordWin('a', win(100));
    storage.quota = 0;
    saves.recordWin('b', win(100));
    expect(saves.troubles).toEqual(['cannot-save']);
    expect(levelsOf(visit(storage))).toEqual(['a']);
    storage.quota = Infinity;
    saves.recordWin('c', win(100));
    expect(levelsOf(visit(storage))).toEqual(['a', 'b', 'c']);
  });

  it("gives up its spare copies to make room, and leaves other games' keys alone", () => {
    const storage = new FakeStorage();
    storage.setItem('copy:other-game', 'theirs');
    const saves = visit(storage);
    saves.myLevels.create({ name: 'Long', text: 'x'.repeat(1000) });
    storage.quota = storage.used;
    saves.recordWin('a', win(100));
    expect(saves.troubles).toEqual([]);
    expect(visit(storage).myLevels.list()).toHaveLength(1);
    const foreign = [...storage.items].filter(([key]) => !key.startsWith('pennant:'));
    expect(foreign).toEqual([['copy:other-game', 'theirs']]);
  });
});

describe.each([
  ['{"version":1,"da', 'damaged'],
  ['{"version":1,"data":{"levels":7}}', 'damaged'],
  ['{"version":99,"data":"from the future"}', 'newer'],
])('the unreadable record %s', (text, trouble) => {
  function spoiled() {
    const storage = new FakeStorage();
    visit(storage).recordWin('a', win(100));
    storage.setItem('pennant:progress', text);
    return storage;
  }

  it('is set aside, once, and the last good copy is used', () => {
    const storage = spoiled();
    const saves = visit(storage);
    expect(saves.troubles).toEqual([trouble]);
    saves.recordWin('b', win(100));
    expect([...storage.items.values()]).toContain(text);
    expect(Object.values(JSON.parse(saves.exportText()).unreadable)).toEqual([text]);
    expect(visit(storage).troubles).toEqual([]);
    expect(levelsOf(visit(storage))).toEqual(['a', 'b']);
  });

  it('is not overwritten when there is no room to move it', () => {
    const storage = spoiled();
    storage.quota = storage.used;
    const saves = visit(storage);
    storage.quota = Infinity;
    saves.recordWin('b', win(100));
    expect([...storage.items.values()]).toContain(text);
    expect(levelsOf(saves)).toEqual(['a', 'b']);
  });
});

describe('two tabs', () => {
  function twoTabs() {
    const storage = new FakeStorage();
    return [visit(storage), visit(storage), () => visit(storage)] as const;
  }

  it('add to the same progress and settings', () => {
    const [one, other, reopen] = twoTabs();
    one.recordWin('a', win(100));
    one.settings.update((settings) => ({ ...settings, muted: true }));
    other.recordWin('b', win(100));
    other.settings.update((settings) => ({ ...settings, ghost: false }));
    expect(other.recordWin('a', win(150))).toBe(false);
    expect(levelsOf(reopen())).toEqual(['a', 'b']);
    expect(reopen().settings.value).toMatchObject({ muted: true, ghost: false });
  });

  it('each keep their place in a level', () => {
    const [one, other, reopen] = twoTabs();
    one.attempts.keep({ id: 'a', run: '5 R' });
    other.attempts.keep({ id: 'b', run: '9 R' });
    other.attempts.drop('b');
    expect(reopen().attempts.latest()).toEqual({ id: 'a', run: '5 R' });
  });

  it('both keep their edits to one level', () => {
    const [one, other, reopen] = twoTabs();
    const level = one.myLevels.create({ name: 'Ours', text: 'first' });
    const mine = one.myLevels.save(level, { name: 'Ours', text: 'mine' });
    other.myLevels.save(level, { name: 'Ours', text: 'yours' });
    one.myLevels.save(mine, { name: 'Ours', text: 'mine again' });
    const texts = Array.from(reopen().myLevels.list(), ({ text }) => text);
    expect(texts.sort()).toEqual(['mine again', 'yours']);
  });
});

describe('my levels', () => {
  it.each([new FakeStorage(), undefined])('can be removed and brought back (%#)', (storage) => {
    const { myLevels } = visit(storage);
    const level = myLevels.create({ name: 'Mine', text: '🙂' });
    myLevels.remove(level.id);
    expect(myLevels.list()).toEqual([]);
    myLevels.restore(level);
    expect(myLevels.list()).toEqual([level]);
  });
});

describe.each(VERSIONS)('a save of version %i', (version) => {
  const { records } = JSON.parse(fixture(version));
  const splits = [
    { level: 'campaign:first-steps', ticks: 1500 },
    { level: 'campaign:snail-trail', ticks: 1600 },
  ];
  const migrated = version > 1 ? records : { ...records, speedrun: [{ splits, assisted: false }] };

  it('imports whole, and importing it twice adds nothing', () => {
    const saves = visit(new FakeStorage());
    saves.importText(fixture(version));
    saves.importText(fixture(version));
    expect(JSON.parse(saves.exportText()).records).toMatchObject(migrated);
    expect(saves.myLevels.list()).toHaveLength(1);
  });

  it("opens from the browser's storage", () => {
    const storage = new FakeStorage();
    const { runs, levels, ...stored } = records;
    for (const [id, run] of Object.entries(runs)) stored[`runs/${id}`] = run;
    stored['levels/a1'] = levels.a1;
    for (const [name, data] of Object.entries(stored)) {
      storage.setItem(`pennant:${name}`, JSON.stringify({ version, data }));
    }
    expect(JSON.parse(visit(storage).exportText()).records).toMatchObject(migrated);
  });
});

describe('importing', () => {
  it('never takes a better result away', () => {
    const saves = visit(new FakeStorage());
    saves.recordWin('meadow/one', win(60));
    saves.importText(fixture(1));
    expect(saves.progress.value.levels['meadow/one']).toMatchObject({
      best: { ticks: 60 },
      gems: 2,
    });
    expect(saves.bestRun('meadow/one')).toBe('60 R');
  });

  it.each([
    ['🙂⬜🏁', 'not a Pennant save'],
    [fixture(1).slice(0, 500), 'cut short'],
    [fixture(1).replace('"version": 1', '"version": 99'), 'newer Pennant'],
    [fixture(1).replace('data:image/png;base64,', 'https://example.com/'), 'picture.dataUrl'],
    [fixture(1).replace('"airJumps": 1', '"airJumps": 100'), 'settings.assists.airJumps'],
  ])('refuses a bad file by its cause, and changes nothing (%#)', (text, cause) => {
    const storage = new FakeStorage();
    expect(() => visit(storage).importText(text)).toThrow(cause);
    expect(storage.length).toBe(0);
  });

  it('either takes or cleanly refuses a file with any piece cut out', () => {
    const text = fixture(1);
    const property = fc.property(fc.nat(text.length), fc.nat(60), (from, length) => {
      const storage = new FakeStorage();
      try {
        visit(storage).importText(text.slice(0, from) + text.slice(from + length));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
      expect(visit(storage).troubles).toEqual([]);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });
});

it("takes a frame's settings into a tab only if the tab has none of its own", () => {
  const [frame, tab] = [new Saves(undefined), new Saves(undefined)];
  frame.settings.update((settings) => ({ ...settings, muted: true }));
  tab.importText(frame.exportText(), { keepSettings: true });
  expect(tab.settings.value.muted).toBe(true);
  tab.importText(new Saves(undefined).exportText(), { keepSettings: true });
  expect(tab.settings.value.muted).toBe(true);
});

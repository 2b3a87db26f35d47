import { expect, it } from 'vitest';
import { readRun } from '../replay/run-text.ts';
import { Saves } from '../storage/saves.ts';
import { Library } from './library.ts';
import { levelOf } from './test-levels.ts';

const LEVEL = levelOf('🙂⬜🏁', '🟩🟩🟩');
const newLibrary = (): Library => new Library(new Saves(undefined).myLevels, () => {});

it('saves a new level from its first edit on, under one entry', () => {
  const library = newLibrary();
  const { doc } = library.latest();
  expect(library.list()).toEqual([]);
  doc.change({ name: 'Hills' });
  doc.change({ theme: 'sky' });
  expect(library.list()).toHaveLength(1);
  expect(library.latest().level).toEqual(doc.level);
});

it('lists a deleted level until it is brought back', () => {
  const library = newLibrary();
  const entry = library.myLevels.create({ name: 'Hills', text: '🙂🏁' });
  library.remove(entry);
  expect([library.myLevels.list(), library.list()]).toEqual([[], [{ entry, deleted: true }]]);
  library.restore(entry);
  expect(library.list()).toEqual([{ entry, deleted: false }]);
});

it('believes a run that comes with a level only if it wins', () => {
  const library = newLibrary();
  const proofs = ['60 R', '60 L', 'level: 0123abcd\n60 R'].map(
    (text) => library.add(LEVEL, readRun(text)).proof,
  );
  expect(proofs.map(Boolean)).toEqual([true, false, false]);
});

it('leaves a level that cannot be read as it is', () => {
  const library = newLibrary();
  const entry = library.myLevels.create({ name: 'From a newer release', text: '🙂🦖' });
  library.latest().doc.change({ name: 'Another' });
  expect(library.myLevels.get(entry.id)).toEqual(entry);
});

import { expect, it } from 'vitest';
import { assemblePack } from '../../campaign/assemble-pack.ts';
import { levelsOf } from '../../campaign/pack.ts';
import { Saves } from '../../storage/saves.ts';
import { copyPack } from './copy-pack.ts';
import { addLevel, changeLevel, entriesOf, moveLevel, newWorld, planFrom } from './my-pack.ts';

function packOfThree() {
  const { myLevels } = new Saves(undefined);
  const empty = { id: 'p', name: 'P', author: '', worlds: [newWorld(1), newWorld(2)], edited: 0 };
  const pack = ['Hop', 'Hop', 'Île'].reduce(
    (sofar, name, at) =>
      addLevel(
        sofar,
        0,
        myLevels.create({ name, text: `name: ${name}\n🙂${'💎'.repeat(at + 1)}🏁` }),
      ),
    empty,
  );
  return { pack, myLevels };
}
const orderOf = ({ worlds }) => worlds.map(({ levels }) => levels.map(({ id }) => id).join(' '));

it('moves a level along its world, and on into the next', () => {
  const { pack } = packOfThree();
  const [first, , last] = entriesOf(pack);
  expect(orderOf(moveLevel(pack, first, 1))).toEqual(['hop-2 hop ile', '']);
  expect(orderOf(moveLevel(pack, last, 1))).toEqual(['hop hop-2', 'ile']);
  expect(moveLevel(pack, first, -1)).toBe(pack);
});

it('becomes a pack with its branches and locks, which comes back whole in another browser', () => {
  const { pack, myLevels } = packOfThree();
  const branched = changeLevel(pack, 'hop-2', { isBranch: true, gems: 1 });
  const archive = assemblePack(planFrom(branched, myLevels), new Map());
  expect(levelsOf(archive.pack).map(({ label, lock }) => label + lock.gems)).toEqual([
    '10',
    'A1',
    '20',
  ]);

  const elsewhere = new Saves(undefined);
  const host = { myLevels: elsewhere.myLevels, myPacks: elsewhere.myPacks, keepArt() {} };
  copyPack(host, archive);
  copyPack(host, archive);
  expect(elsewhere.myLevels.list()).toHaveLength(3);
  const again = assemblePack(planFrom(elsewhere.myPacks.get('p'), elsewhere.myLevels), new Map());
  expect(again.files).toEqual(archive.files);
});

it('says what it lacks', () => {
  const { pack, myLevels } = packOfThree();
  expect(() => planFrom({ ...pack, name: ' ' }, myLevels)).toThrow('title');
  expect(() => planFrom({ ...pack, worlds: [] }, myLevels)).toThrow('Add a level');
  myLevels.remove(entriesOf(pack)[0].source);
  expect(() => planFrom(pack, myLevels)).toThrow('deleted');
});

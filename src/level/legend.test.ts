import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { readPasted } from '../share/pasted.ts';
import { countKinds } from './check.ts';
import { hashLevel } from './hash.ts';
import { readLevel } from './read.ts';
import { writeLevel } from './write.ts';

const read = (text, catalogue = CATALOGUE) => readLevel(text, catalogue).level;
const kindsIn = (text) => countKinds(read(text), CATALOGUE);

describe("a level's own symbol", () => {
  it('keeps its meaning and its hash when a new kind takes it', () => {
    const text = 'define: 🦕 = 🐌 speed=3\ndefine: 🦖 = 🦕 facing=right\n🙂🦕🦖🏁';
    const grown = [...CATALOGUE, { ...CATALOGUE[0], kind: 'dinosaur', symbol: '🦕\ufe0f' }];
    expect(read(text, grown)).toEqual(read(text));
    expect(hashLevel(read(text, grown), grown)).toBe(hashLevel(read(text), CATALOGUE));
  });

  it('is a base only for the lines below it', () => {
    const text = 'define: 🐞 = 🐌\ndefine: 🐌 = 🐝\ndefine: 🐛 = 🐌\n🙂🐞🐌🐛';
    expect(kindsIn(text)).toEqual({ start: 1, walker: 1, flyer: 2 });
  });

  it('can vary the kind that it shadows', () => {
    expect(read('define: 🐌 = 🐌 speed=3\n🙂🐌').definitions).toEqual([
      { symbol: '🐌', kind: 'walker', overrides: { speed: 3 } },
    ]);
  });

  it('wins with or without a variation selector', () => {
    expect(kindsIn('define: ↗ = 🐌\n🙂↗️↗')).toEqual({ start: 1, walker: 2 });
    expect(kindsIn('define: 🐝\ufe0f = 🐌\n🙂🐝')).toEqual({ start: 1, walker: 1 });
  });

  it.each([
    'define: 🐌 = 🐝\ndefine: 🐝 = walker\n🙂🐌🐝',
    'define: 🐌 = 🐌 speed=3\ndefine: 🐞 = walker\n🙂🐌🐞',
    'define: 🙂 = 🐌\ndefine: 😀 = start\n😀🙂🙂',
  ])('is written so that it reads back: %j', (text) => {
    expect(read(writeLevel(read(text), CATALOGUE))).toEqual(read(text));
  });

  it('wins in a chat message with shortcodes', () => {
    const { level } = readPasted('> define: :snail: = :bee:\n> :slight_smile::snail:');
    expect(countKinds(level, CATALOGUE)).toEqual({ start: 1, flyer: 1 });
  });
});

it('a title stays a title when its emoji becomes a kind, and a mistyped row stays an error', () => {
  const grown = [...CATALOGUE, { ...CATALOGUE[0], kind: 'dinosaur', symbol: '🦕' }];
  expect(read('🦕🦕🦕 Go 🦕🦕🦕\n🙂🏁', grown).name).toBe('🦕🦕🦕 Go 🦕🦕🦕');
  expect(() => read('🟩🟩🟩 xx\n🙂🏁')).toThrow(/unknown symbol x/);
  expect(() => read('🟡🟡🟡xx\n🙂🏁')).toThrow(/unknown symbol x/);
});

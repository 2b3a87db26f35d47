import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { keyOf } from '../../src/text/i18n/catalogue.ts';
import { problemsOf, updated } from './compare.ts';
import { gatherEnglish } from './english.ts';
import { readTranslations, TRANSLATED } from './files.ts';

describe('the translations', async () => {
  const english = await gatherEnglish();

  it.each(TRANSLATED)('are complete in %s (see npm run translations)', (language) => {
    expect(problemsOf(english, readTranslations(language), language)).toEqual([]);
  });

  it('are all offered', () => {
    const files = TRANSLATED.map((language) => `${language}.json`);
    expect(readdirSync('src/text/translations').sort()).toEqual(files.sort());
  });

  it.each([
    ['menu', 'Play'],
    ['page', 'Retry'],
    ['names', 'Slope up'],
    ['help', 'Recolours it.'],
    ['campaign', 'First Steps'],
  ])('cover the section %s', (section, message) => {
    expect(english.get(section)?.has(message)).toBe(true);
  });

  it('never share a short key', () => {
    const keys = [...english].flatMap(([section, messages]) =>
      [...messages.keys()].map((message) => keyOf(section, message)),
    );
    expect(new Set(keys).size).toBe(keys.length);
  });
});

describe('the comparison', () => {
  const gems = { one: 'One gem', other: '{count} gems' };
  const english = new Map([
    [
      'game',
      new Map([
        ['{jump} to fly', '{jump} to fly'],
        [gems.other, gems],
      ]),
    ],
  ]);
  const forms = { one: '{count} а', few: '{count} б', many: '{count} в', other: '{count} г' };
  const sound = { '{jump} to fly': '{jump} д', '{count} gems': forms };

  it.each([
    [{}, []],
    [{ '{jump} to fly': undefined }, ['missing: game: "{jump} to fly"']],
    [{ '{jump} to fly': '' }, ['missing: game: "{jump} to fly"']],
    [{ Gone: 'е' }, ['stale: game: "Gone"']],
    [{ '{jump} to fly': 'д' }, ['placeholders are none, not {jump}: game: "{jump} to fly"']],
    [{ '{count} gems': { ...forms, few: '' } }, ['no plural form "few": game: "{count} gems"']],
    [
      { '{count} gems': { ...forms, one: 'а' } },
      ['placeholders are none, not {count}: game: "{count} gems"'],
    ],
    [
      { '{count} gems': { ...forms, two: '{count}' } },
      ['unused plural form "two": game: "{count} gems"'],
    ],
  ])('finds in %j: %j', (change, problems) => {
    expect(problemsOf(english, { game: { ...sound, ...change } }, 'ru')).toEqual(problems);
  });

  it('updates a file, keeping what is translated', () => {
    expect(
      updated(english, { game: { Gone: 'Weg', '{jump} to fly': '{jump} fliegt' } }, 'de'),
    ).toEqual({
      game: { '{jump} to fly': '{jump} fliegt', '{count} gems': { one: '', other: '' } },
    });
  });
});

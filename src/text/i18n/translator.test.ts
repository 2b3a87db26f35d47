import { afterEach, expect, it } from 'vitest';
import { MAP_TEXT } from '../map.ts';
import { MENU_TEXT } from '../menu.ts';
import { SETTINGS_TEXT } from '../settings.ts';
import { catalogueOf } from './catalogue.ts';
import { localeFor } from './languages.ts';
import { translator } from './translator.ts';

const use = (language, translations?) =>
  translator.use({ language, formats: language }, translations && catalogueOf(translations));

afterEach(() => use('en'));

it('reads a string in the language of the moment, or else in English', () => {
  use('de', { menu: { Play: 'Spielen', Levels: '' }, replay: { Settings: 'Elsewhere' } });
  expect(MENU_TEXT).toMatchObject({ play: 'Spielen', map: 'Levels', settings: 'Settings' });
  use('en');
  expect(MENU_TEXT.play).toBe('Play');
});

it('chooses plural forms by the rules of the language that they are in', () => {
  const forms = { one: '{count} one', few: '{count} few', many: '{count} many', other: '{count}' };
  use('ru', { map: { 'Find {count} more gems': forms } });
  expect([21, 3, 11].map((count) => MAP_TEXT.needsGems({ count }))).toEqual([
    '21 one',
    '3 few',
    '11 many',
  ]);
  expect(MAP_TEXT.wardrobe({ count: 21 })).toBe('Wardrobe: 21 coins');
});

it('writes numbers and lists as the language does', () => {
  use('de');
  expect(MAP_TEXT.wardrobe({ count: 1234 })).toBe('Wardrobe: 1.234 coins');
  use('ja');
  expect(SETTINGS_TEXT.conflict({ control: 'X', actions: ['a', 'b'] })).toContain('a、b');
});

it("leaves a user's words as they are", () => {
  expect(MAP_TEXT.stop({ label: '{name}', name: '$& {label}' })).toBe('{name}: $& {label}');
});

it.each([
  [undefined, ['de-AT', 'en'], 'de', 'de-AT'],
  [undefined, ['nl', 'fr', 'en'], 'fr', 'fr'],
  [undefined, ['pt-PT'], 'pt-BR', 'pt-BR'],
  [undefined, ['zh-CN'], 'zh-Hans', 'zh-Hans'],
  [undefined, ['en-US@posix'], 'en', 'en'],
  [undefined, [], 'en', 'en'],
  ['en', ['ja', 'en-GB'], 'en', 'en-GB'],
  ['tlh', ['ru'], 'ru', 'ru'],
])('with the setting %s and a browser in %j, speaks %s', (chosen, browser, language, formats) => {
  expect(localeFor(chosen, browser)).toEqual({ language, formats });
});

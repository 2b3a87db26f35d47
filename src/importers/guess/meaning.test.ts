import { expect, it } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { blueprintNamed, meaningOf, meaningOfClass } from './meaning.ts';
import { VOCABULARY } from './vocabulary.ts';

it.each([
  ['PlayerSpawn', 'start'],
  ['hero', 'start'],
  ['enemy_spawn_2', 'walker'],
  ['Exit Door', 'flag'],
  ['goal', 'flag'],
  ['start_flag', 'start'],
  ['piranha', 'swimmer'],
  ['ShopKeeper', 'friend'],
  ['LevelEnd', 'flag'],
  ['platform_left_end', 'ground'],
  ['platform_start', 'ground'],
  ['Platforms', 'ground'],
  ['one-way platforms', 'platform'],
  ['MovingPlatform', 'mover'],
  ['BEAT_RED', 'beat-red'],
  ['background walls', 'none'],
  ['No Collision', 'none'],
  ['nonsolid', 'none'],
  ['castledeco', 'none'],
  ['enemy_walls', 'none'],
  ['no_damage', undefined],
  ['gold key', 'key'],
  ['gold block', 'ground'],
  ['key door', 'door'],
  ['door switch', 'switch'],
  ['ice spike', 'spikes'],
  ['killzone', 'spikes'],
  ['Player Death Zones', 'spikes'],
  ["Don't Touch", 'spikes'],
  ['Colisões', 'ground'],
  ['Foreground', undefined],
  ['legend', undefined],
])('%s is %s', (name, kind) => {
  expect(meaningOf(name)?.kind).toBe(kind);
});

it('every kind is known by its own name, however it is spelled', () => {
  for (const { kind } of CATALOGUE) {
    const camel = kind.replace(/(^|-)(.)/g, (_, __, letter) => letter.toUpperCase());
    for (const name of [kind, camel, kind.toUpperCase().replaceAll('-', '_')]) {
      expect(meaningOfClass(name)?.kind).toBe(kind);
    }
  }
});

it('every word of the vocabulary is for a kind that exists, and is listed once', () => {
  const kinds = VOCABULARY.map(([, kind]) => kind);
  expect(kinds.filter((kind) => kind !== 'none' && !blueprintNamed(kind))).toEqual([]);
  const words = VOCABULARY.flatMap(([, , list]) => list.replace(/[=?]/g, '').split(' '));
  expect(words.filter((word, index) => words.indexOf(word) !== index)).toEqual([]);
});

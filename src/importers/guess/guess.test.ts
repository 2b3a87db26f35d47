import { describe, expect, it } from 'vitest';
import { importMap, layer, objects, PLAYER, properties, tileset } from '../test-maps.ts';

const FLOOR = objects('collision', '<object y="30" width="120" height="10"/>');
const START = objects('things', '<object type="player" x="5" y="25"/>');
const EXIT = objects('things', '<object type="exit" x="115" y="25"/>');

/** An object that stands on the floor, in this column. */
const thing = (attributes: string, column: number, inside = ''): string =>
  `<object ${attributes} x="${column * 10}" y="20" width="10" height="10">${inside}</object>`;
const refer = (name: string, id: number): string =>
  `<properties><property name="${name}" type="object" value="${id}"/></properties>`;
const importRoom = (body: string, options = {}) =>
  importMap([12, 4], FLOOR + START + body, options);

/** What stands on the floor from left to right, each with the fields that it sets. */
function standing({ level }: ReturnType<typeof importRoom>, row = 2): string[] {
  return level.rows[row]
    .filter((symbol) => symbol !== '⬜')
    .map((symbol) => {
      const defined = level.definitions.find((it) => it.symbol === symbol);
      const fields = Object.entries(defined?.overrides ?? {}).map((pair) => pair.join('='));
      return defined ? [defined.kind, ...fields].join(' ') : symbol;
    });
}

describe('evidence', () => {
  it.each([
    ['type="Enemy" name="bat"', 'any', '', '🦇'],
    ['type="Enemy"', 'any', properties({ kind: 'frog' }), '🐸'],
    ['type="Item"', 'any', properties({ type: 'Water' }), '🟡'],
    ['type="Platform"', 'any', properties({ type: 'falling' }), '🧱'],
    ['type="spawn"', 'Enemies', '', '🐌'],
    ['name="tooth"', 'Enemies', properties({ damage: 1, moving: true }), '🐌'],
    ['type="Thing"', 'walls', properties({ damage: 2 }), '🔺'],
    ['type="Thing"', 'any', properties({ collision: 'oneway' }), '🟫'],
    ['type="Thing"', 'walls', properties({ hazard: false }), '🟩'],
    ['type="wall"', 'No Collision', properties({ solid: true }), undefined],
    ['', 'Coins', properties({ sensor: true }), '🟡'],
    ['', 'Ladders', properties({ collides: false }), '🪜'],
    ['type="coin" visible="0"', 'any', '', undefined],
    ['visible="0"', 'collision', '', '🟩'],
  ])('makes <object %s> on %s, with "%s", %s', (attributes, name, inside, symbol) => {
    const room = importRoom(EXIT + objects(name, thing(attributes, 3, inside)));
    expect(standing(room)).toEqual(['🙂', symbol ?? [], '🏁'].flat());
  });

  it('that is thin or at odds is doubtful, until the user decides', () => {
    const body =
      EXIT + objects('any', thing('type="chest"', 2), thing('type="coin" name="bee"', 3));
    const doubts = (options) =>
      importRoom(body, options).report.mapping.flatMap(({ doubt }) => doubt ?? []);
    expect(doubts({})).toEqual([expect.stringMatching(/nearest kind/), '"bee" suggests flyer.']);
    expect(doubts({ mapping: { chest: 'gem', coin: 'coin' } })).toEqual([]);
  });

  it('prefers a start that is in sight', () => {
    const hidden = objects('old', thing('type="player" visible="0"', 5));
    expect(importMap([12, 4], hidden + FLOOR + START).grid[2]).toMatch(/^🙂/);
  });
});

describe('the ground', () => {
  it('is not a hidden draft, but may be a hidden collision layer', () => {
    const hide = (text: string): string => text.replace('<layer', '<layer visible="0"');
    const body =
      layer('Ground', '0,1,0,0') +
      hide(layer('Old ground', '0,0,1,0')) +
      hide(layer('Collision', '0,0,0,1'));
    expect(importMap([4, 1], body + PLAYER).grid).toEqual(['🙂🟩⬜🟩']);
  });

  it('is not the picture that a collision layer covers', () => {
    const ramp = objects(
      'collision',
      '<object x="10"><polygon points="0,10 10,10 10,0"/></object>',
    );
    expect(importMap([2, 1], layer('Ground', '0,1') + ramp + PLAYER).grid).toEqual(['🙂↗️']);
  });

  it('is not a layer that fills the map or buries the start', () => {
    const body = layer('a', '1,1,1,1') + layer('b', '1,1,0,0') + layer('c', '0,0,1,1') + PLAYER;
    expect(importMap([2, 2], body).grid).toEqual(['🙂⬜', '🟩🟩']);
  });

  it('includes an unknown layer, if the start stands on nothing else', () => {
    const body = layer('walls', '0,1,0,0') + layer('Layer 1', '0,0,1,1') + PLAYER;
    expect(importMap([2, 2], body).grid).toEqual(['🙂🟩', '🟩🟩']);
  });

  it('is the Platforms, if there is no other', () => {
    const body = objects('any', '<object type="Platform" y="10" width="20" height="10"/>');
    expect(importMap([2, 2], body + PLAYER).grid[1]).toBe('🟩🟩');
  });

  it('has slopes that lean on it, when their name gives no direction', () => {
    const body = tileset('<tile id="1" type="slope"/>') + layer('ground', '0,2,1,2') + PLAYER;
    expect(importMap([4, 1], body).grid).toEqual(['🙂↗️🟩↘️']);
  });
});

describe('the goal', () => {
  it.each([
    ['type="Trigger"', properties({ to: 'map2' }), false],
    ['name="zone"', properties({ next_level: 3 }), false],
    ['type="Door"', '', true],
    ['type="Portal"', '', true],
    ['type="Checkpoint"', '', true],
  ])('may be <object %s> with "%s"', (attributes, inside, isDoubtful) => {
    const room = importRoom(objects('any', thing(attributes, 10, inside)));
    expect(room.grid[2]).toBe('🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁⬜');
    expect(room.notes.includes('Doubtful')).toBe(isDoubtful);
  });

  it('may be the one tile of a layer called Portal', () => {
    const cells = Array.from({ length: 48 }, (_, index) => Number(index === 34));
    const room = importRoom(tileset() + layer('Portal', cells.join()));
    expect(room.grid[2]).toBe('🙂⬜⬜⬜⬜⬜⬜⬜⬜⬜🏁⬜');
    expect(room.notes).toContain('"Portal" → flag');
  });

  it('is the furthest of the doors to other levels', () => {
    const door = (column: number): string => thing('type="door"', column, properties({ map: 'b' }));
    expect(importRoom(objects('any', door(9), door(1))).grid[2]).toBe('🙂⬜⬜⬜⬜⬜⬜⬜⬜🏁⬜⬜');
  });

  it('is pulled in from just outside the map', () => {
    expect(standing(importRoom(objects('any', thing('type="exit"', 12))))).toEqual(['🙂', '🏁']);
  });

  it.each([
    ['a gap', '1,1,1,0,0,0,1,1,1,0,0,0,0,0,0,0,0,1', 8],
    ['spikes', '1,1,1,1,1,1,1,2,2,2,2,2,2,2,2,2,2,1', 6],
  ])('is put at the furthest footing, short of %s too wide to jump', (_, floor, column) => {
    const ground = layer('ground', '0,'.repeat(18 * 4) + floor);
    const tiles = tileset('<tile id="1" type="spikes"/>');
    const { level, notes } = importMap([18, 5], tiles + ground + PLAYER);
    expect(level.rows[3].indexOf('🏁')).toBe(column);
    expect(notes).toContain(`no flag, so one was put at the furthest footing`);
  });

  it('is not put behind a door that has no key', () => {
    const door = `<object type="door" x="80" width="10" height="30">${properties({ locked: true })}</object>`;
    expect(importRoom(objects('any', door)).grid[2]).toBe('🙂⬜⬜⬜⬜⬜⬜🏁🚪⬜⬜⬜');
  });
});

it('a door that names no key is open, where another names one', () => {
  const doors = [
    thing('type="Door"', 4),
    thing('type="Door"', 6, properties({ lockedWith: 'KeyA' })),
  ];
  const room = importRoom(EXIT + objects('any', thing('type="Key"', 2), ...doors));
  expect(standing(room)).toEqual(['🙂', '🔑', '🚪', '🏁']);
});

describe('a switch', () => {
  it.each([
    ['it refers to', refer('opens', 7), ''],
    ['refers to it', '', refer('button', 6)],
    ['it names', properties({ target: 'cellar' }), ''],
    ['has its colour', properties({ color: 'red' }), properties({ color: 'red' })],
  ])('works the door that %s', (_, onButton, onDoor) => {
    const button = thing('id="6" type="Button"', 2, onButton);
    const door = thing('id="7" type="Door" name="cellar"', 4, onDoor);
    const room = importRoom(EXIT + objects('any', button, door));
    expect(standing(room)).toEqual(['🙂', 'switch channel=2', 'gate channel=2', '🏁']);
    expect(room.notes).toBe('');
  });

  it('has a channel for each door', () => {
    const pair = (id: number): string =>
      thing('type="lever"', id, refer('door', id)) + thing(`id="${id}" type="door"`, id + 1);
    const channels = standing(importRoom(EXIT + objects('any', pair(2), pair(5))));
    expect(channels.join().match(/\d/g)).toEqual([...'2233']);
  });
});

it('teleports that refer to each other are a pair of doorways', () => {
  const ends = [
    thing('id="1" type="Teleport"', 2, refer('to', 2)),
    thing('id="2" type="Teleport"', 8),
  ];
  const room = importRoom(EXIT + objects('any', ...ends));
  expect(standing(room)).toEqual(['🙂', 'doorway pair=2', 'doorway pair=2', '🏁']);
});

it('keys and doors keep the colours that they share', () => {
  const locks = [
    thing('type="RedKey"', 2),
    thing('type="key_blue"', 3),
    thing('type="Door"', 4, properties({ color: 'Red' })),
  ];
  const room = importRoom(EXIT + objects('any', ...locks));
  expect(standing(room)).toEqual(['🙂', 'key colour=red', '🔑', 'door colour=red', '🏁']);
});

describe('a route', () => {
  const line = (points: string): string =>
    `<object id="9" x="25" y="25"><polyline points="${points}"/></object>`;

  it.each([
    ['a line that it touches', '', line('0,0 60,0'), 'mover distance=6'],
    ['a line drawn towards it', '', line('60,0 0,0'), 'mover distance=6'],
    ['an upright line', '', line('0,0 0,-20'), 'lift distance=2'],
    [
      'a point that it refers to',
      refer('to', 9),
      '<object id="9" x="5" y="25"/>',
      'mover distance=-2',
    ],
    ['its far end', properties({ endX: 90 }), '', 'mover distance=7'],
    ['a distance in pixels', properties({ distance: 50 }), '', 'mover distance=5'],
  ])('of a platform may be %s', (_, inside, guide, expected) => {
    const body = objects('Platforms', thing('type="MovingPlatform"', 2, inside), guide);
    const room = importRoom(EXIT + body);
    expect(standing(room)).toEqual(['🙂', expected, '🏁']);
    expect(room.shapes).toEqual([]);
  });

  it('that bends is a track, and so is that of a saw', () => {
    const bent = objects('any', thing('type="MovingPlatform"', 2), line('0,0 20,0 40,-20'));
    expect(importRoom(EXIT + bent).grid.slice(0, 3)).toEqual([
      '⬜⬜⬜⬜⬜⬜🛤️⬜⬜⬜⬜⬜',
      '⬜⬜⬜⬜⬜🛤️⬜⬜⬜⬜⬜⬜',
      '🙂⬜↔️🛤️🛤️⬜⬜⬜⬜⬜⬜🏁',
    ]);
    const saw = objects('any', thing('type="Saw"', 2), line('0,0 20,0'));
    expect(standing(importRoom(EXIT + saw))).toEqual(['🙂', '⚙️', '🛤️', '🛤️', '🏁']);
  });

  it('of an enemy may be the long box that it was drawn as', () => {
    const fly = '<object name="FlyEntity" x="20" y="20" width="70" height="10"/>';
    const room = importRoom(EXIT + objects('any', fly));
    expect(standing(room)[1]).toBe('flyer across=6 phase=0');
    expect(room.level.rows[2].indexOf('🐞')).toBe(5);
  });
});

describe('the mapping', () => {
  it("goes by a field's value before a class", () => {
    const item = (column: number, type: string): string =>
      thing('type="Item"', column, properties({ type }));
    const body = EXIT + objects('any', item(2, 'Sword'), item(3, 'Shield'));
    const mapping = { Item: 'gem', 'type=Sword': 'dash' };
    expect(standing(importRoom(body, { mapping }))).toEqual(['🙂', '⚡', '💎', '🏁']);
  });

  it("goes by a tile's id before its layer", () => {
    const body = tileset('', 'name="cave"') + layer('ground', '0,1,2,3') + PLAYER;
    const mapping = { 'cave#1': 'ice', '#2': 'ladder', ground: 'platform' };
    expect(importMap([4, 1], body, { mapping }).grid).toEqual(['🙂🟫🧊🪜']);
  });
});

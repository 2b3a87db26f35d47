import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CATALOGUE } from '../game/catalogue.ts';
import { readLevel } from './read.ts';

const warningsOf = (text) => readLevel(text, CATALOGUE).warnings;

const TOWER = 'define: ⛔ = 🚧 channel=tower\ndefine: ⏰ = 🔘 channel=Tower\n';

it.each([
  ['🙂🚪🚪🏁', 'The level has no key 🔑 to work its door 🚪.'],
  ['🙂🚧🏁', 'The level has no switch 🔘 or plate 🔲 with channel=1 to work its gate 🚧.'],
  ['🙂⏰🚧⛔🏁', 'The level has no switch 🔘 or plate 🔲 with channel=1 to work its gate 🚧.'],
  ['🙂🔘🚧⛔🏁', 'The level has no switch 🔘 or plate 🔲 with channel=tower to work its gate ⛔.'],
  [
    'define: 🟥 = 🚪 colour=red\n🙂🔑🟥🏁',
    'The level has no key 🔑 with colour=red to work its door 🟥.',
  ],
  [
    'define: 🔴 = 🔑 colour=red\n🙂🔴🚪🏁',
    'The level has no key 🔑 with colour=plain to work its door 🚪.',
  ],
  [
    'define: ❓ = ↔️ channel=b\n🙂❓🏁',
    'The level has no switch 🔘 or plate 🔲 with channel=b to work its mover ❓.',
  ],
  [
    'define: ❓ = ⏩ channel=b\n🙂❓⏪🏁',
    'The level has no switch 🔘 or plate 🔲 with channel=b to work its conveyor-right ❓.',
  ],
  [
    'define: ❓ = 🌋 channel=b\n🙂❓🌋🏁',
    'The level has no switch 🔘 or plate 🔲 with channel=b to work its rising-lava ❓.',
  ],
  ['🙂🚡🚡🏁', 'The level has no pennant 🎏 to work its zip-line 🚡.'],
  ['🙂🕳️🕳️🕳️🏁', 'The last doorway 🕳️ with pair=1 has no partner: they come in twos.'],
])('%s warns, once, of what nothing can work', (row, warning) => {
  expect(warningsOf(TOWER + row)).toEqual([warning]);
});

it.each(['🙂🏁', '🙂🔑🚪🏁', '🙂🔘🚧🏁', '🙂🔲🚧🏁', '🙂⏰⛔🏁', '🙂↔️⚙️🎌'])(
  '%s gives no warning',
  (row) => {
    expect(warningsOf(TOWER + row)).toEqual([]);
  },
);

it.each(['public/levels', 'showcase'])('no level in %s gives a warning', (folder) => {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.bw'));
  expect(names).not.toEqual([]);
  for (const name of names) {
    expect(warningsOf(readFileSync(join(folder, name), 'utf8')), name).toEqual([]);
  }
});

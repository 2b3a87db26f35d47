import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { importFiles } from '../../src/importers/test-maps.ts';
import { hashLevel } from '../../src/level/hash.ts';
import { EMPTY } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';
import { kitTexts } from './kit-texts.ts';
import { KIT_FILES, KIT_FOLDER, writeProject, writeTileset } from './kit.ts';
import { writeMap } from './write-map.ts';

const HEADER = `name: "A" & <B>
theme: sky
define: 🐞 = 🐌 speed=3 facing=right tint=red
define: 🔳 = 🚧 inverted=true channel=blue
define: 🔥 = 💨 speed=15
shape: 1,1 2.5,0.25 3,1`;

describe('the Tiled kit', () => {
  it.each(kitTexts())('has $file up to date (npm run generate)', ({ file, text }) => {
    expect(readFileSync(join(KIT_FOLDER, file), 'utf8')).toBe(text);
  });

  it('carries any level to a map and back', () => {
    const symbols = CATALOGUE.filter(({ role }) => role !== 'start').map(({ symbol }) => symbol);
    const row = fc.array(fc.constantFrom(EMPTY, '🐞', '🔳', '🔥', ...symbols), { minLength: 4 });
    fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), (rows) => {
        const signs = rows
          .flat()
          .flatMap((symbol, at) => (['💬', '🐰'].includes(symbol) ? `sign: No. ${at}` : []));
        const text = [HEADER, ...signs, '🙂', ...rows.map((cells) => cells.join(''))].join('\n');
        const { level } = readLevel(text, CATALOGUE);
        const back = importFiles({
          [KIT_FILES.map]: writeMap(level),
          [KIT_FILES.tileset]: writeTileset(),
        });
        expect(hashLevel(back.level, CATALOGUE)).toBe(hashLevel(level, CATALOGUE));
        expect(back.level).toMatchObject({ name: level.name, theme: 'sky', signs: level.signs });
        expect(back.report.leftOut).toEqual([]);
      }),
      { seed: 8 },
    );
  });

  it('has a class with the fields of each kind', () => {
    const { propertyTypes } = JSON.parse(writeProject());
    for (const { kind, fields } of CATALOGUE) {
      const { members } = propertyTypes.find(({ name }: { name: string }) => name === kind);
      const names = members.map(({ name }: { name: string }) => name);
      expect(names).toEqual(expect.arrayContaining(Object.keys(fields)));
    }
  });
});

import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { worldFor } from '../../src/replay/play.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { pathOf } from './path.ts';
import { levelOf, readPins } from './pins.ts';

describe.each(readdirSync('releases'))('release %s', (release) => {
  it.each(readPins(release))('still plays as %s says, to the bit', (_, pins) => {
    const strayed = pins.flatMap((pin) => {
      const level = levelOf(pin);
      return pin.plays.flatMap(({ name, run: text, path }) => {
        const run = readRun(text);
        const played = pathOf(worldFor(level, run), run.inputs);
        const second = path.split(' ').findIndex((mark, index) => mark !== played[index]);
        return second < 0 ? [] : `${pin.file ?? 'random'}, ${name}: in second ${second + 1}`;
      });
    });
    expect(strayed, 'changed play needs new rules').toEqual([]);
  });
});

import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { rulesetOf } from '../../src/game/rules/rulesets.ts';
import { readPins, readTable } from './pins.ts';
import { straysIn } from './strays.ts';
import { tableOf } from './tunings.ts';

describe.each(readdirSync('releases'))('release %s', (release) => {
  it('still has its tuning values and field defaults', async () => {
    const { rules, ...table } = readTable(release);
    expect(await tableOf(rulesetOf(rules))).toMatchObject(table);
  });

  it.each(readPins(release))('still plays as %s says, to the bit', (_, pins) => {
    expect([...straysIn(pins)], 'changed play needs new rules').toEqual([]);
  });
});

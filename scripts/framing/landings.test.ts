import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { readLevel } from '../../src/level/read.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { blindLandings, WINDOWS } from './landings.ts';

function countBlind(drop: number, ...header: string[]): number {
  const air = (rows: number) => Array<string>(rows).fill('⬜'.repeat(40));
  const rows = [...air(20), '🙂', '🟩'.repeat(8), ...air(drop - 1), '🟩'.repeat(40), ...air(20)];
  const { level } = readLevel([...header, ...rows].join('\n'), CATALOGUE);
  return blindLandings(level, readRun('60 -\n200 R'), WINDOWS['16:9']).length;
}

test('a short drop is seen, and a long one only if the level frames it', () => {
  expect(countBlind(7)).toBe(0);
  expect(countBlind(12)).toBe(1);
  expect(countBlind(12, 'camera: low', 'camera: wide')).toBe(0);
});

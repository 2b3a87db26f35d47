import { CATALOGUE } from '../game/catalogue.ts';
import type { Level, Point } from '../level/level.ts';
import { readLevel } from '../level/read.ts';
import { writeLevel } from '../level/write.ts';
import type { Drag } from './model/tools.ts';

export const levelOf = (...lines: string[]): Level => readLevel(lines.join('\n'), CATALOGUE).level;

export const linesOf = (level: Level): string[] =>
  writeLevel(level, CATALOGUE).split('\n').filter(Boolean);

type Coordinates = readonly [x: number, y: number];

export function dragOver(first: Coordinates, ...rest: Coordinates[]): Drag {
  const pointOf = ([x, y]: Coordinates): Point => ({ x, y });
  const from = pointOf(first);
  return { from, to: pointOf(rest.at(-1) ?? first), path: [from, ...rest.map(pointOf)] };
}

import type { FieldValue, FieldValues } from '../../level/level.ts';
import { GOLD, INK, LEAF, ORANGE, SKY, TEAL, VIOLET, WHITE } from './palette.ts';
import { box, oval, star, type Path } from './paths.ts';
import { flat, line, sprite } from './sprite.ts';

interface Channel {
  readonly name: string;
  readonly colour: string;
  /** So that channels can be told apart without colour. */
  readonly badge: Path;
}

export const CHANNELS: readonly [Channel, ...Channel[]] = [
  { name: 'yellow', colour: GOLD, badge: star(0, 1, 5, 13, 6) },
  { name: 'blue', colour: SKY, badge: oval(0, 0, 10) },
  { name: 'green', colour: LEAF, badge: 'M0 -11 L12 9 L-12 9 Z' },
  { name: 'purple', colour: VIOLET, badge: star(0, 0, 2, 13, 10) },
  { name: 'red', colour: '#ff7060', badge: box(-9, -9, 18, 18, 2) },
  { name: 'pink', colour: '#ff9ad0', badge: 'M0 11 C-22 -4 -7 -17 0 -5 C7 -17 22 -4 0 11 Z' },
  { name: 'teal', colour: TEAL, badge: box(-11, -4, 22, 8) + box(-4, -11, 8, 22) },
  { name: 'orange', colour: ORANGE, badge: 'M-11 -10 L11 -10 L-11 10 L11 10 Z' },
];

/** Builds something once for each channel, and gives the way to look it up. */
export function perChannel<T>(build: (channel: Channel) => T): (index: number) => T {
  const [first, ...others] = CHANNELS;
  const [fallback, built] = [build(first), others.map(build)];
  return (index) => built[index - 1] ?? fallback;
}

export const badgeOf = perChannel(({ badge }) => sprite(line(badge, INK, 7), flat(badge, WHITE)));

/** A channel named after a colour gets that colour. The others share out what is left. */
export function assignChannels(things: readonly FieldValues[]): Map<FieldValue, number> {
  const words = new Set(things.flatMap(({ channel }) => channel ?? []));
  const spare = CHANNELS.flatMap(({ name }, index) => (words.has(name) ? [] : index));
  let next = 0;
  return new Map(
    [...words].map((word) => {
      const named = CHANNELS.findIndex(({ name }) => name === word);
      return [word, named >= 0 ? named : (spare[next++ % spare.length] ?? 0)];
    }),
  );
}

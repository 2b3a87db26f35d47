import { NO_CHANNEL } from '../../game/objects/channels.ts';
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

/** The word that a thing's badge stands for. Paired doorways wear one too. */
export const channelOf = ({ channel, pair }: FieldValues): FieldValue | undefined =>
  channel === NO_CHANNEL ? undefined : (channel ?? pair);

/** The colour that a channel has when it is free: by its number, or else by its letters. */
function preferredIndex(word: string): number {
  const sum = [...word].reduce((total, letter) => total + (letter.codePointAt(0) ?? 0), 0);
  return (/^[1-9]\d{0,8}$/.test(word) ? Number(word) - 1 : sum) % CHANNELS.length;
}

const wordsOf = (things: readonly FieldValues[]): string[] =>
  [...new Set(things.flatMap((fields) => channelOf(fields) ?? []))].map(String).sort();

/**
 * A channel named after a colour gets that colour. Any other's depends on its own name, unless two
 * want the same. The channels of `switches` choose first, so that changing a gate recolours none.
 */
export function assignChannels(
  things: readonly FieldValues[],
  switches: readonly FieldValues[] = [],
): Map<FieldValue, number> {
  const colours = new Map<FieldValue, number>();
  const taken = new Set<number>();
  const choices = [
    (word: string) => CHANNELS.findIndex(({ name }) => name === word),
    preferredIndex,
    () => CHANNELS.findIndex((_, index) => !taken.has(index)),
  ];
  for (const words of [wordsOf(switches), wordsOf(things)]) {
    for (const choose of choices) {
      for (const word of words) {
        const index = choose(word);
        if (index < 0 || colours.has(word) || taken.has(index)) continue;
        colours.set(word, index);
        taken.add(index);
      }
    }
  }
  return new Map(wordsOf(things).map((word) => [word, colours.get(word) ?? preferredIndex(word)]));
}

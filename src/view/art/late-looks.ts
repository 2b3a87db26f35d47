// The looks of the last worlds' bosses are not in the first download. Each starts as a stand-in,
// which becomes the real look when its file arrives, so whatever holds one need not ask again.

import { CUCKOO_CLOTH, DRAGON_CLOTH } from './bosses/cloths.ts';
import { CROWN } from './bosses/regalia.ts';
import type { Look } from './look.ts';
import type { Sprite } from './sprite.ts';

interface LateFile {
  /** The boss, and then its parts and missiles. */
  readonly kinds: readonly [string, ...string[]];
  readonly pennant: Sprite;
  fetch(): Promise<Record<string, Look>>;
}

const FILES: readonly LateFile[] = [
  {
    kinds: ['cuckoo', 'hatch', 'cuckoo-arm', 'cog'],
    pennant: CUCKOO_CLOTH,
    fetch: async () => (await import('./bosses/cuckoo.ts')).CUCKOO_LOOKS,
  },
  {
    kinds: ['dragon', 'fireball', 'flame', 'blaze', 'eruption', 'landing-mark'],
    pennant: DRAGON_CLOTH,
    fetch: async () => (await import('./bosses/dragon.ts')).DRAGON_LOOKS,
  },
];

const standIn = (pennant?: Sprite): Look => ({
  pennant,
  draw(pen, { state }) {
    if (state !== 'hidden') pen.stamp(CROWN);
  },
});

export const LATE_LOOKS: Readonly<Record<string, Look>> = Object.fromEntries(
  FILES.flatMap(({ kinds: [boss, ...parts], pennant }) => [
    [boss, standIn(pennant)],
    ...parts.map((part) => [part, standIn()]),
  ]),
);

export const isLate = (kind: string): boolean => Object.hasOwn(LATE_LOOKS, kind);

/** Fetches the late looks of these kinds, or of all. If that fails, the stand-ins stay. */
export async function fetchLooks(
  kinds: readonly string[] = Object.keys(LATE_LOOKS),
): Promise<void> {
  const wanted = FILES.filter((file) => kinds.includes(file.kinds[0]));
  for (const looks of await Promise.all(wanted.map((file) => file.fetch().catch(() => ({}))))) {
    for (const [kind, look] of Object.entries(looks)) Object.assign(LATE_LOOKS[kind] ?? {}, look);
  }
}

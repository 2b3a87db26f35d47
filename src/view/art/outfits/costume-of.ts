import type { Outfit } from '../../../replay/outfit.ts';
import type { Costume } from '../costume.ts';
import { HATS } from './hats.ts';
import { PENNANTS } from './pennants.ts';
import { SCARVES } from './scarves.ts';

const named = <T>(items: Readonly<Record<string, T>>, name = ''): T | undefined =>
  Object.hasOwn(items, name) ? items[name] : undefined;

export const costumeOf = ({ scarf, hat, pennant }: Outfit): Costume => ({
  scarf: named(SCARVES, scarf),
  hat: named(HATS, hat),
  pennant: named(PENNANTS, pennant),
});

import { InputError, quote } from '../level/input-error.ts';

/** All that the hero can wear, by slot. None of it affects play. */
export const OUTFIT_ITEMS = {
  scarf: ['sailor', 'bumblebee', 'ivy', 'candy', 'flame', 'starlight', 'rainbow'],
  hat: ['acorn', 'paper-boat', 'bobble', 'straw', 'frog', 'propeller', 'pirate', 'wizard', 'beret'],
  pennant: ['heart', 'leaf', 'chequers', 'fish', 'moon', 'jolly-roger', 'dragon'],
} as const;

export type Slot = keyof typeof OUTFIT_ITEMS;
export type ItemName<S extends Slot = Slot> = (typeof OUTFIT_ITEMS)[S][number];

export const SLOTS = Object.keys(OUTFIT_ITEMS) as Slot[];

export const ITEM_NAME = /^[a-z-]{1,40}$/;

/** An empty slot has the usual look. So has a name that this release does not know. */
export type Outfit = Readonly<Partial<Record<Slot, string>>>;

/** Such as `scarf=ivy hat=acorn`, and empty for the usual look. */
export const writeOutfit = (outfit: Outfit = {}): string =>
  SLOTS.flatMap((slot) => (outfit[slot] ? `${slot}=${outfit[slot]}` : [])).join(' ');

export function readOutfit(text: string): Outfit {
  const entries = text
    .toLowerCase()
    .split(/\s+/)
    .filter(Boolean)
    .map((setting) => {
      const [slot, name = ''] = setting.split('=');
      if (SLOTS.some((known) => known === slot) && ITEM_NAME.test(name)) return [slot, name];
      throw new InputError(
        `an outfit names a scarf, hat or pennant, like "hat=acorn", not ${quote(setting)}.`,
      );
    });
  return Object.fromEntries(entries) as Outfit;
}

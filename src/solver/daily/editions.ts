// A seed picks from these lists, so a change to one would change levels that players have compared
// times on. New things go in a new edition, which starts on a date that is still to come.

import type { ThemeName } from '../../level/level.ts';
import { BEASTS } from './sections/beasts.ts';
import { CLIMBS } from './sections/climbs.ts';
import { CREATURES } from './sections/creatures.ts';
import { LEAPS } from './sections/leaps.ts';
import { MACHINES } from './sections/machines.ts';
import { PENNANT_SECTIONS } from './sections/pennant.ts';
import { WORKS } from './sections/works.ts';
import type { Section } from './section.ts';

export interface Edition {
  readonly themes: readonly ThemeName[];
  readonly families: readonly (readonly Section[])[];
  readonly hasPennant: boolean;
}

const FIRST: Edition = {
  themes: ['meadow', 'cavern', 'frost', 'sky'],
  families: [LEAPS, CLIMBS, CREATURES, MACHINES],
  hasPennant: false,
};

const SECOND: Edition = {
  themes: [...FIRST.themes, 'mill', 'keep'],
  families: [
    [...LEAPS, ...CLIMBS.filter(({ climbs }) => !climbs)],
    PENNANT_SECTIONS,
    WORKS,
    BEASTS,
  ],
  hasPennant: true,
};
const SECOND_FROM = '2027-01-04';

export const EDITIONS = [FIRST, SECOND];

/** A seed that is no date keeps the first edition for good. */
export const editionOf = (seed: string): Edition =>
  /^\d{4}-\d\d-\d\d$/.test(seed) && seed >= SECOND_FROM ? SECOND : FIRST;

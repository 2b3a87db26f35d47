import { hashText } from '../../level/hash.ts';
import { BLANK_LEVEL, type Level, type ThemeName } from '../../level/level.ts';
import { Builder } from './builder.ts';
import { editionOf, EDITIONS, type Edition } from './editions.ts';
import { Rng } from './rng.ts';
import type { Section } from './section.ts';

/** The difficulty of each section in turn: a rise, a breather, and a higher rise. */
const CURVE = [0, 0.2, 0.4, 0.6, 0.3, 0.65, 0.85, 1];
const GEM_SECTIONS = [1, 4, 6];
const SECTIONS_PER_CHECKPOINT = 2;

const ADJECTIVES: Record<ThemeName, readonly string[]> = {
  meadow: ['Sunny', 'Clover', 'Buttercup', 'Rambling', 'Bramble'],
  cavern: ['Echoing', 'Crystal', 'Glimmering', 'Hollow', 'Deep'],
  frost: ['Frosty', 'Shivering', 'Midwinter', 'Glittering', 'Snowy'],
  sky: ['Lofty', 'Breezy', 'Dizzy', 'Drifting', 'Cloudtop'],
  mill: ['Clockwork', 'Whirring', 'Brassy', 'Ticking', 'Dusty'],
  keep: ['Smouldering', 'Molten', 'Ashen', 'Grim', 'Fiery'],
};

/** A level's name is an adjective and a noun of these. */
export const NAME_WORDS = [
  ...Object.values(ADJECTIVES).flat(),
  ...EDITIONS.flatMap(({ families }) => families.flat().map(({ noun }) => noun)),
];

/** Never the same section twice, nor two of a family in a row. Late on, the gentlest are left out. */
function nextSection(b: Builder, { families }: Edition, before: readonly Section[]): Section {
  const last = before.at(-1);
  const fitting = families
    .filter((family) => !last || !family.includes(last))
    .flat()
    .filter((section) => {
      const { from, climbs = 0, themes } = section;
      return (
        !before.includes(section) &&
        from <= b.difficulty &&
        climbs <= b.headroom &&
        (themes?.includes(b.theme) ?? true)
      );
    });
  const testing = fitting.filter(({ from }) => from >= b.difficulty - 0.7);
  return b.rng.pick(testing.length > 0 ? testing : fitting);
}

/** A level for a seed. It is built to be winnable, but is not yet proven so. */
export function generateLevel(seed: string, attempt: number): Level {
  const rng = new Rng(hashText(`${attempt} ${seed}`));
  const edition = editionOf(seed);
  const theme = rng.pick(edition.themes);
  const b = new Builder(rng, theme);
  const sections: Section[] = [];

  // The hero drops on to the pennant, so it cannot be left behind.
  if (edition.hasPennant) b.put('pennant', 3);
  b.put('start', 3, Number(edition.hasPennant)).ground(8);
  CURVE.forEach((difficulty, index) => {
    // Sections climb more than they fall, so the way between them tends downhill.
    if (b.headroom < 8) b.slope(-rng.between(1, 3));
    if (index > 0 && index % SECTIONS_PER_CHECKPOINT === 0) b.put('checkpoint', 1).ground(2);
    b.ground(2);
    b.difficulty = difficulty;
    b.wantsGem = GEM_SECTIONS.includes(index);
    const section = nextSection(b, edition, sections);
    section.lay(b);
    sections.push(section);
  });
  b.ground(3).slope(2).put('flag', 3).ground(8);

  const name = `${rng.pick(ADJECTIVES[theme])} ${rng.pick(sections.slice(-3)).noun}`;
  return { ...BLANK_LEVEL, name, theme, ...b.toGrid() };
}

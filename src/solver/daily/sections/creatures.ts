// Sections about enemies. Each keeps them in a hollow, away from where the hero rests.

import type { Section } from '../section.ts';

const hills: Section = {
  noun: 'Hills',
  from: 0,
  lay(b) {
    for (let left = 2; left > 0; left--) {
      const width = b.rng.between(5, 7);
      b.slope(b.rng.between(1, 3)).fill('coin', 0, 1, 3);
      if (left === 1) b.prize(3, 4);
      b.ground(3).slope(-b.rng.between(1, 2)).ground(1).step(-1);
      b.put(b.rng.chance(b.difficulty) ? 'spiny' : 'walker', width - 2)
        .ground(width)
        .step(1)
        .ground(1);
    }
  },
};

const hollow = (noun: string, from: number, kind: string, most: number): Section => ({
  noun,
  from,
  climbs: 2,
  lay(b) {
    const count = b.scaled(1, most);
    const width = 8 + 4 * count;
    b.step(2).ground(3).step(-2);
    for (let index = 0; index < count; index++) {
      b.put(kind, width - 2 - 5 * index)
        .fill('platform', 3 + 5 * index, 2, 3)
        .fill('coin', 3 + 5 * index, 3, 3);
    }
    b.fill('coin', 2, 0, 3)
      .prize(width - 4, 6)
      .ground(width)
      .step(2)
      .ground(3)
      .slope(-b.rng.between(0, 2));
  },
});

const gallery: Section = {
  noun: 'Sunflowers',
  from: 0.35,
  climbs: 3,
  lay(b) {
    b.step(1).ground(2).step(-1);
    for (let left = b.scaled(1, 2); left > 0; left--) {
      b.put('shooter', 8).fill('coin', 3, 2, 3).ground(9).step(1).ground(1);
    }
    b.prize(-2, 4).ground(1);
  },
};

const roost: Section = {
  noun: 'Bats',
  from: 0.3,
  themes: ['cavern', 'frost'],
  lay(b) {
    const count = b.scaled(2, 3);
    const width = 6 * count + 4;
    b.fill('ground', 2, 5, width - 2, 2)
      .fill('ground', 4, 7, width - 6)
      .prize(width - 2, 4);
    for (let index = 0; index < count; index++) {
      b.put('diver', 6 + 6 * index, 4)
        .put('ground', 3 + 6 * index, 4)
        .fill('coin', 5 + 6 * index, 0, 3);
    }
    b.put('ground', width - 4).ground(width + 4);
  },
};

const swarm: Section = {
  noun: 'Bees',
  from: 0.45,
  themes: ['meadow', 'sky'],
  lay(b) {
    for (let left = b.scaled(2, 3); left > 0; left--) {
      b.put('flyer', 1, 1, { across: 0, rise: 6, phase: b.rng.between(0, 3) / 4 }).skip(3);
      b.fill('platform', 0, -1, 3).put('coin', 1);
      if (left === 1) b.prize(1, 4);
      b.skip(3);
    }
    b.skip(2).ground(2);
  },
};

export const CREATURES = [
  hills,
  hollow('Frogs', 0.2, 'hopper', 2),
  hollow('Boars', 0.4, 'charger', 2),
  gallery,
  roost,
  swarm,
];

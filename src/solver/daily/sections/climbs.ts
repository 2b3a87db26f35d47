// Sections that change height, or go through water or wind.

import type { Section } from '../section.ts';

const springs: Section = {
  noun: 'Springs',
  from: 0,
  climbs: 5,
  lay(b) {
    b.put('spring', 1).fill('coin', 1, 3, 1, 3).ground(3).step(5).ground(4);
    const width = b.scaled(2, 4);
    b.put('spring', -1).prize(0, 7).skip(width).step(-b.rng.between(0, 2)).ground(3);
  },
};

const chimney: Section = {
  noun: 'Chimneys',
  from: 0.35,
  climbs: 8,
  lay(b) {
    const height = b.scaled(6, 8);
    b.fill('ground', 1, 2, 2, height - 1)
      .prize(1, height + 2)
      .fill('coin', 4, 3, 1, height - 3);
    b.ground(6).step(height).ground(2);
  },
};

const scaffold: Section = {
  noun: 'Ladders',
  from: 0,
  climbs: 7,
  lay(b) {
    const width = b.rng.between(7, 9);
    b.fill('platform', 1, 3, width).fill('ladder', 1, 0, 1, 4).fill('ladder', width, 4, 1, 3);
    b.fill('coin', 3, 5, width - 4)
      .prize(width, 0)
      .put(b.difficulty > 0.5 ? 'spiny' : 'walker', width - 2);
    if (b.difficulty > 0.3) b.put('walker', width - 2, 4);
    b.ground(width + 1)
      .step(7)
      .ground(2);
  },
};

const lifts: Section = {
  noun: 'Lifts',
  from: 0.2,
  climbs: 6,
  lay(b) {
    const [width, height] = [b.scaled(3, 2), b.rng.between(5, 6)];
    b.fill('lift', 1, -1, width, 1, { distance: height, speed: 3 })
      .fill('coin', 2, 2, 1, 3)
      .prize(1, height + 3);
    b.skip(width + 2)
      .step(height)
      .ground(2);
  },
};

const gusts: Section = {
  noun: 'Gusts',
  from: 0.3,
  climbs: 4,
  themes: ['sky', 'cavern', 'frost'],
  lay(b) {
    for (let left = b.scaled(1, 3); left > 0; left--) {
      b.skip(b.scaled(1, 3)).fill('updraft', 0, -20, 3, 25).put('coin', 1, 3).put('coin', 1, 5);
      if (left === 1) b.prize(1, -3);
      b.skip(3);
    }
    b.skip(2).step(4).ground(3);
  },
};

const descent: Section = {
  noun: 'Steps',
  from: 0,
  lay(b) {
    b.fill('platform', 3, 1, 2).fill('platform', 8, 2, 2).prize(9, 3);
    for (let left = 3; left > 0; left--) {
      const width = b.rng.between(4, 5);
      b.step(-2).put('coin', 1);
      if (b.rng.chance(b.difficulty)) b.put('cactus', width - 1);
      b.ground(width);
    }
  },
};

const lake: Section = {
  noun: 'Lakes',
  from: 0,
  themes: ['meadow', 'cavern', 'frost'],
  lay(b) {
    const width = b.rng.between(13, 16);
    const rock = b.rng.between(5, width - 8);
    b.fill('water', 0, -5, width, 5)
      .fill('ground', 0, -5, 2, 2)
      .fill('ground', width - 2, -5, 2, 2);
    b.fill('ground', rock, -2, 3, 5)
      .fill('ground', rock + 1, 3, 1)
      .fill('coin', rock, -4, 3)
      .prize(width - 3, -5);
    if (b.difficulty > 0.4) b.fill('spikes', rock, -5, 3);
    b.ground(width, 5).ground(2);
  },
};

export const CLIMBS = [springs, chimney, scaffold, lifts, gusts, descent, lake];

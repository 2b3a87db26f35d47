// Sections with the enemies that answer to the pennant.

import type { Section } from '../section.ts';

const guardhouse: Section = {
  noun: 'Guards',
  from: 0.2,
  lay(b) {
    b.fill('platform', 4, 2, 3)
      .put('guard', 8)
      .prize(5, 6)
      .put('metal', 0)
      .put('metal', 12)
      .ground(14);
  },
};

const skittles: Section = {
  noun: 'Shells',
  from: 0,
  lay(b) {
    b.put('ground', 0).put('turtle', 4).put('walker', 8).put('spiny', 11).fill('coin', 7, 3, 3);
    b.fill('breakable', 13, 0, 1, 2).prize(14, 0).put('ground', 15).ground(17);
  },
};

const rocks: Section = {
  noun: 'Crabs',
  from: 0,
  lay(b) {
    for (let left = b.scaled(2, 3); left > 0; left--)
      b.skip(b.scaled(2, 3)).fill('ground', 0, -2, 4, 2).put('crawler', 2).skip(4);
    b.prize(-2, 4).skip(2).ground(3);
  },
};

const statues: Section = {
  noun: 'Statues',
  from: 0.3,
  lay(b) {
    b.fill('ground', 1, 5, 11)
      .put('dropper', 3, 4)
      .put('dropper', 8, 4)
      .fill('coin', 5, 0, 2)
      .prize(9, 3)
      .ground(14);
  },
};

const pond: Section = {
  noun: 'Ponds',
  from: 0,
  lay(b) {
    b.fill('water', 0, -4, 12, 4).put('swimmer', 6, -2).prize(9, -4).ground(12, 4).ground(2);
  },
};

const haunt: Section = {
  noun: 'Haunts',
  from: 0.5,
  themes: ['cavern', 'keep', 'mill'],
  lay(b) {
    b.put('spook', 2, 5)
      .ground(3)
      .skip(4)
      .ground(2)
      .prize(2, 4)
      .skip(4)
      .ground(2)
      .skip(4)
      .ground(3);
  },
};

export const BEASTS = [guardhouse, skittles, rocks, statues, pond, haunt];

// Sections that need the pennant.

import type { Section } from '../section.ts';

const cliff: Section = {
  noun: 'Cliffs',
  from: 0,
  climbs: 7,
  lay(b) {
    b.fill('coin', 3, 3, 1, 3).prize(3, 9).ground(4).step(7);
    if (b.difficulty > 0.4) b.fill('metal', 0, -3, 1, 3).fill('ground', 0, -28, 1, 25).skip(1);
    b.ground(3);
  },
};

const crossing: Section = {
  noun: 'Sails',
  from: 0,
  lay(b) {
    const width = b.scaled(9, 12);
    b.ground(1)
      .fill('coin', 3, 2, 3)
      .prize(width - 3, 1)
      .skip(width)
      .step(-3)
      .ground(4);
  },
};

const tailwind: Section = {
  noun: 'Gales',
  from: 0.2,
  lay(b) {
    const width = b.scaled(14, 19);
    b.fill('side-wind', 0, -2, width, 8)
      .fill('coin', 6, 2, 4)
      .prize(width - 2, 3)
      .skip(width)
      .ground(6);
  },
};

const doorstop: Section = {
  noun: 'Doorstops',
  from: 0.2,
  lay(b) {
    const wiring = { channel: 'teal' };
    b.put('plate', 1, 0, wiring).fill('gate', 6, 0, 1, 3, wiring).fill('metal', 6, 3, 1, 9);
    b.fill('coin', 8, 0, 2).prize(10, 4).ground(12);
  },
};

const cable: Section = {
  noun: 'Cables',
  from: 0,
  lay(b) {
    const width = b.scaled(16, 22);
    b.put('zip-line', 1, 3)
      .put('zip-line', width + 3, 1)
      .put('coin', 7, 1)
      .prize(width + 6, 2);
    b.ground(2).skip(width).step(-2).ground(7);
  },
};

export const PENNANT_SECTIONS = [cliff, crossing, tailwind, doorstop, cable];

// Sections of belts, blades, ropes, barrels and lava.

import type { Section } from '../section.ts';

const belts: Section = {
  noun: 'Belts',
  from: 0,
  lay(b) {
    for (let left = b.scaled(2, 3); left > 0; left--) {
      const gap = b.scaled(2, 4);
      b.fill('lava', 0, -3, gap, 2).arc(gap).ground(gap, 3);
      b.fill(b.rng.pick(['conveyor-left', 'conveyor-right']), 0, -1, 4).ground(4, 1);
    }
    b.prize(-2, 4).ground(2);
  },
};

const quarry: Section = {
  noun: 'Quarries',
  from: 0,
  lay(b) {
    b.fill('metal', 3, 3, 5, 7)
      .put('ceiling-down', 2, 3)
      .fill('metal', 2, 4, 1, 6)
      .fill('breakable', 4, 0, 3, 3);
    b.put('prize-block', 5, 0).prize(6, 2).ground(10);
  },
};

const sawmill: Section = {
  noun: 'Saws',
  from: 0.3,
  lay(b) {
    for (let left = b.scaled(2, 3); left > 0; left--) {
      b.fill('track', 2, 0, 1, 5).put('saw', 2, b.rng.between(0, 4)).put('coin', 4).ground(5);
    }
    b.prize(-5, 4).ground(1);
  },
};

const swing: Section = {
  noun: 'Ropes',
  from: 0,
  lay(b) {
    const width = b.scaled(9, 11);
    b.fill('platform', 3, 6, 3)
      .fill('rope', 4, 1, 1, 5)
      .put('coin', 7, 3)
      .prize(width - 1, 4)
      .skip(width)
      .ground(4);
  },
};

const cannon: Section = {
  noun: 'Barrels',
  from: 0.2,
  climbs: 5,
  lay(b) {
    b.put('barrel', 2, 1, { aim: 'up-right', auto: true, range: 7 }).put('coin', 4, 3).prize(7, 6);
    b.skip(10).step(5).ground(5);
  },
};

export const WORKS = [belts, quarry, sawmill, swing, cannon];

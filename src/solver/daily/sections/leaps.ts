// Sections about the jump itself. A running jump clears seven tiles; none here asks for more than four.

import type { Section } from '../section.ts';

const gaps: Section = {
  noun: 'Leaps',
  from: 0,
  lay(b) {
    for (let left = b.scaled(2, 3); left > 0; left--) {
      const width = b.scaled(2, 4);
      b.arc(width).skip(width).step(b.rng.between(-1, 1)).ground(b.scaled(5, 3));
    }
    b.fill('platform', 0, 2, 2).fill('platform', 4, 4, 2).prize(5, 6).ground(6);
  },
};

const pillars: Section = {
  noun: 'Pillars',
  from: 0.3,
  lay(b) {
    const count = b.scaled(3, 5);
    for (let index = 0; index < count; index++) {
      b.skip(b.scaled(2, 3)).step(index < count / 2 ? b.rng.between(0, 2) : -b.rng.between(0, 2));
      if (index === count >> 1) b.prize(0, 3);
      else b.put('coin', 0, 1);
      b.ground(b.scaled(3, 2));
    }
    b.skip(3).ground(2);
  },
};

const brambles: Section = {
  noun: 'Thorns',
  from: 0.15,
  lay(b) {
    for (let left = b.scaled(1, 2); left > 0; left--) {
      const width = b.scaled(2, 3);
      b.arc(width).fill('spikes', 0, -1, width).ground(width, 1).ground(b.scaled(4, 3));
    }
    const [planks, width] = [b.scaled(2, 3), b.scaled(3, 2)];
    const span = planks * (width + 2) + 2;
    for (let index = 0; index < planks; index++) {
      const [ahead, up] = [2 + index * (width + 2), index % 2 === 0 ? 0 : 2];
      b.fill('platform', ahead, up, width).put('coin', ahead, up + 1);
      if (index === 1) b.prize(ahead + width - 1, up + 4);
    }
    b.fill('spikes', 0, -2, span).ground(span, 2).ground(1);
  },
};

const islands: Section = {
  noun: 'Islands',
  from: 0.1,
  themes: ['sky', 'meadow'],
  lay(b) {
    for (let left = b.scaled(2, 4); left > 0; left--) {
      const width = b.scaled(6, 4);
      b.skip(b.scaled(2, 4)).step(b.rng.between(-2, 2));
      b.fill('ground', 0, -1, width)
        .fill('ground', 1, -2, width - 2)
        .fill('coin', 1, 0, width - 2);
      if (left === 1) b.prize(width >> 1, 4);
      b.skip(width);
    }
    b.skip(3).ground(2);
  },
};

const rink: Section = {
  noun: 'Rinks',
  from: 0,
  themes: ['frost'],
  lay(b) {
    for (let left = b.scaled(2, 3); left > 0; left--) {
      const [width, gap] = [b.scaled(8, 5), b.scaled(2, 3)];
      b.ground(width).fill('ice', -width, -2, width, 2);
      if (left === 1) b.prize(-3, 4);
      b.arc(gap).skip(gap).step(b.rng.between(-1, 0));
    }
    b.ground(3);
  },
};

const crumbling: Section = {
  noun: 'Ruins',
  from: 0.25,
  lay(b) {
    const count = b.scaled(3, 4);
    for (let index = 0; index < count; index++) {
      const width = b.scaled(3, 2);
      b.skip(b.scaled(1, 3)).step(b.rng.between(-1, 1)).fill('crumble', 0, -1, width);
      if (index === 1) b.prize(1, 4);
      b.put('coin', 1, 0).skip(width);
    }
    b.skip(2).ground(2);
  },
};

const beats: Section = {
  noun: 'Beats',
  from: 0.5,
  lay(b) {
    for (let pair = b.scaled(1, 2); pair > 0; pair--) {
      const width = b.scaled(4, 3);
      for (const kind of ['beat-red', 'beat-blue']) {
        b.skip(2).fill(kind, 0, -1, width).put('coin', 1, 1).skip(width);
      }
      b.prize(-2, 4).skip(2).ground(3);
    }
  },
};

const ropeBridge: Section = {
  noun: 'Bridges',
  from: 0,
  lay(b) {
    const span = b.rng.between(8, 11);
    b.fill('bridge', 0, -1, span)
      .fill('coin', 2, 0, 2)
      .fill('coin', span - 4, 0, 2)
      .prize(span >> 1, 3);
    if (b.difficulty > 0.3) b.put('flyer', span >> 1, 1, { across: 0, rise: 4 });
    b.skip(span).ground(2);
  },
};

export const LEAPS = [gaps, pillars, brambles, islands, rink, crumbling, beats, ropeBridge];

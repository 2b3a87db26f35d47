// Sections about things that move, open or can be pushed.

import type { FieldValues } from '../../../level/level.ts';
import type { Builder } from '../builder.ts';
import type { Section } from '../section.ts';

/** A tower too tall to jump, with a gate or a door in the way through. */
function gatehouse(b: Builder, kind: string, fields?: FieldValues): void {
  b.fill('ground', 0, 3, 3, 4)
    .put('ground', 0, 7)
    .put('ground', 2, 7)
    .fill(kind, 1, 0, 1, 3, fields)
    .ground(4);
}

const ferry: Section = {
  noun: 'Ferries',
  from: 0.15,
  lay(b) {
    for (let left = b.scaled(1, 2); left > 0; left--) {
      const [width, distance] = [b.scaled(4, 3), b.rng.between(6, 7)];
      const span = width + distance + 2;
      b.fill('mover', 1, -1, width, 1, { distance, speed: b.scaled(3, 4) });
      b.fill('coin', 4, 1, span - 8)
        .prize(span >> 1, 4)
        .skip(span)
        .ground(3);
    }
  },
};

const lockedTower: Section = {
  noun: 'Keys',
  from: 0.1,
  lay(b) {
    b.fill('platform', 9, 2, 3).fill('platform', 4, 4, 3).fill('ground', 0, 5, 2).put('key', 0, 6);
    b.put('coin', 10, 3).put('coin', 5, 5).prize(5, 8).ground(3).step(-1);
    b.put('walker', 5);
    if (b.difficulty > 0.5) b.put('spiny', 8);
    b.ground(10).step(1).ground(2);
    gatehouse(b, 'door');
  },
};

const race: Section = {
  noun: 'Gates',
  from: 0.4,
  lay(b) {
    const channel = 'race';
    b.put('switch', 1, 0, { channel, seconds: b.scaled(6, 4) })
      .prize(0, 4)
      .ground(4);
    for (let left = 2; left > 0; left--) {
      if (b.rng.chance(0.5)) b.arc(3).fill('spikes', 0, -1, 3).ground(3, 1);
      else b.fill('ground', 1, 0, 2, 2).fill('coin', 1, 3, 2).ground(3);
      b.ground(3);
    }
    gatehouse(b, 'gate', { channel });
  },
};

const weighbridge: Section = {
  noun: 'Crates',
  from: 0.1,
  lay(b) {
    const [channel, haul] = ['weight', b.rng.between(3, 5)];
    // The plate is in a slot, so the crate cannot be pushed too far.
    b.put('crate', 2)
      .prize(2, 4)
      .fill('coin', 4, 0, haul - 1)
      .ground(3 + haul);
    b.put('plate', 0, -1, { channel }).ground(1, 1).ground(4);
    gatehouse(b, 'gate', { channel });
  },
};

const seesaws: Section = {
  noun: 'Seesaws',
  from: 0.3,
  lay(b) {
    for (let left = b.scaled(1, 2); left > 0; left--) {
      b.skip(4).put('seesaw', 0, -1).fill('coin', -1, 2, 3);
      if (left === 1) b.prize(0, 3);
      b.ground(1, 1).skip(3);
    }
    b.ground(3);
  },
};

export const MACHINES = [ferry, lockedTower, race, weighbridge, seesaws];

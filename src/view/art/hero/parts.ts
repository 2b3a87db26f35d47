import { EAR, ROUND_EAR } from '../ear.ts';
import {
  BARK,
  BLUSH,
  CORAL,
  CREAM,
  GOLD,
  INK,
  LILAC,
  ORANGE,
  TEAL,
  WHITE,
  WOOD,
} from '../palette.ts';
import { oval } from '../paths.ts';
import { flat, limb, line, solid, sprite, type Sprite } from '../sprite.ts';

const HEAD = solid(
  'M1 -24 C19 -24 29 -14 30 -1 L35 6 L29 9 C25 20 14 23 1 23 C-12 23 -23 20 -28 12 L-36 9 L-31 3 L-35 -2 L-29 -5 C-26 -17 -15 -24 1 -24 Z',
  CREAM,
  flat('M-2 -26 L16 -26 Q14 -16 9 -11 Q7 -16 4 -19 Q1 -16 -1 -15 Z', ORANGE),
);
/** Behind player one's own picture. */
export const ROUND_HEAD = solid(oval(0, 0, 29), CREAM);
const TUNIC = solid(
  'M-13 -30 L13 -30 Q19 -14 19 -2 Q0 4 -19 -2 Q-19 -14 -13 -30 Z',
  TEAL,
  line('M-20 -8 Q0 -3 20 -8', BARK, 5),
  flat(oval(5, -6, 4), GOLD),
);
const armOf = (sleeve: string, fur: string): Sprite =>
  sprite(
    line('M0 4 L0 12', INK, 16),
    line('M0 0 L0 12', sleeve, 8),
    line(oval(0, 14, 5.5), INK, 8),
    flat(oval(0, 14, 5.5), fur),
  );
const BOOT_SHAPE = 'M-5 -6 L3 -6 L3 -3 Q10 -3 10 4 L-5 4 Z';
export const BOOT = solid(BOOT_SHAPE, WOOD);
export const SPRINGY_BOOT = solid(BOOT_SHAPE, CORAL);

/** What tells one hero from the other. They share their poses and their faces. */
export interface Body {
  readonly head: Sprite;
  /** Drawn from its root, which is `earSpread` further out than Pip's. */
  readonly ear: Sprite;
  readonly earSpread: number;
  readonly tunic: Sprite;
  readonly arm: Sprite;
  /** From the hip, backwards. */
  readonly tail?: Sprite;
}

export const PIP: Body = {
  head: HEAD,
  ear: EAR,
  earSpread: 0,
  tunic: TUNIC,
  arm: armOf(TEAL, CREAM),
};

export const BO: Body = {
  head: solid(
    'M0 -25 C17 -25 27 -15 29 -3 Q37 3 32 11 C27 20 14 23 0 23 C-17 23 -28 14 -28 -1 C-28 -15 -17 -25 0 -25 Z',
    LILAC,
    flat(oval(12, 14, 22, 13), CREAM),
  ),
  ear: ROUND_EAR,
  earSpread: 4,
  tunic: solid(
    'M-12 -30 L12 -30 Q18 -16 24 -1 Q0 7 -24 -1 Q-18 -16 -12 -30 Z',
    GOLD,
    line('M-25 -5 Q0 3 25 -5', CORAL, 6),
    flat(oval(5, -15, 3), WHITE),
  ),
  arm: armOf(GOLD, LILAC),
  tail: limb('M0 0 Q-20 6 -27 -6 Q-31 -18 -22 -20', BLUSH, 4),
};

const SNOUT = sprite(
  flat(oval(-9, 11, 5.5, 3.5) + oval(26, 10, 3, 3), BLUSH),
  flat(oval(11, 7, 3.4, 2.5)),
);
const EYES = sprite(
  flat(oval(-2, -1, 5.2, 8) + oval(21, -1, 4.6, 7.6)),
  flat(oval(-2.8, -4.5, 2.3, 2.7) + oval(20.2, -4.5, 2.1, 2.5), WHITE),
);
const SMILE = line('M5 12 Q10 16.5 16 12', INK, 2.6);
const GRIN = sprite(
  flat('M3 11 Q10 13 18 11 Q17 21 10 21 Q4 21 3 11 Z'),
  flat(oval(10, 18, 4, 2.2), CORAL),
);
const GASP = flat(oval(10, 16, 3.5, 4));

export const FACES = {
  calm: sprite(SNOUT, EYES, SMILE),
  blink: sprite(SNOUT, line('M-8 1 Q-2 5 4 1 M16 1 Q21 5 26 1'), SMILE),
  eager: sprite(SNOUT, EYES, GRIN),
  startled: sprite(SNOUT, EYES, GASP),
  set: sprite(SNOUT, EYES, line('M-8 -12 L5 -7 M27 -12 L15 -7 M6 15 L15 14', INK, 3.4)),
  strained: sprite(SNOUT, line('M-7 -6 L3 -1 L-7 4 M26 -6 L17 -1 L26 4 M6 15 L15 15', INK, 3.6)),
  joyful: sprite(SNOUT, line('M-8 2 Q-2 -9 4 2 M16 2 Q21 -9 26 2'), GRIN),
  out: sprite(SNOUT, line('M-7 -6 L3 4 M3 -6 L-7 4 M16 -6 L25 4 M25 -6 L16 4', INK, 3.6), GASP),
};

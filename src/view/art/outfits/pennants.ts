import type { ItemName } from '../../../replay/outfit.ts';
import type { PennantArt } from '../costume.ts';
import { pennantOf, TRIANGLE } from '../objects/pennant.ts';
import { BLUSH, CORAL, CREAM, GOLD, LEAF, ORANGE, SKY, VIOLET, WHITE } from '../palette.ts';
import { box, oval, star } from '../paths.ts';
import { flat, line, sprite, type Sprite } from '../sprite.ts';

const MOSS = '#2f9a55';
const NIGHT = '#3d3a94';
const CRIMSON = '#c92c48';

/** The dark squares of a board whose top left is at `x`, `y`. */
function chequers(x: number, y: number, columns: number, rows: number, side: number): Sprite {
  const squares = Array.from({ length: columns * rows }, (_, i) => {
    const [column, row] = [i % columns, Math.floor(i / columns)];
    return (column + row) % 2 ? '' : box(x + column * side, y + row * side, side, side);
  });
  return flat(squares.join(''));
}

const scales = (x: number): string =>
  `M${x} -30 Q${x + 14} -20 ${x} -10 Q${x + 14} 0 ${x} 10 Q${x + 14} 20 ${x} 30 `;

export const PENNANTS: Record<ItemName<'pennant'>, PennantArt> = {
  heart: pennantOf({
    shape: 'M0 -44 L110 -38 C148 -36 146 -4 116 0 C146 4 148 36 110 38 L0 44 Z',
    colour: '#ff8fbf',
    trim: WHITE,
    emblem: flat('M8 28 C-46 -6 -14 -42 8 -14 C30 -42 62 -6 8 28 Z', CRIMSON),
  }),
  leaf: pennantOf({
    shape: 'M0 -20 Q22 -54 70 -40 Q112 -28 142 0 Q112 28 70 40 Q22 54 0 20 Z',
    colour: LEAF,
    trim: MOSS,
    emblem: sprite(
      flat(oval(0, 0, 22, 19), CORAL),
      flat(oval(-9, -6, 5) + oval(9, -6, 5) + oval(0, 9, 5)),
    ),
    pattern: sprite(
      line(
        'M10 0 L130 0 M24 0 L52 -30 M24 0 L52 30 M58 0 L84 -24 M58 0 L84 24 M92 0 L108 -13 M92 0 L108 13',
        MOSS,
        5,
      ),
      flat(oval(72, -14, 14, 12) + oval(86, -14, 7)),
      flat(oval(71, -14, 12, 10), CORAL),
      flat(oval(66, -18, 3) + oval(74, -10, 3)),
    ),
  }),
  chequers: pennantOf({
    shape: 'M0 -44 L126 -44 L126 44 L0 44 Z',
    colour: WHITE,
    trim: CORAL,
    emblem: chequers(-60, -24, 5, 2, 24),
    pattern: chequers(16, -44, 5, 4, 22),
  }),
  fish: pennantOf({
    shape: 'M0 -26 Q52 -62 108 -13 L142 -36 Q130 0 142 36 L108 13 Q52 62 0 26 Z',
    colour: SKY,
    trim: ORANGE,
    emblem: sprite(flat(oval(0, 0, 20), WHITE), flat(oval(0, 0, 10))),
    pattern: sprite(
      flat(oval(56, 44, 62, 20), CREAM),
      line(scales(58) + scales(78), WHITE, 4.5),
      flat(box(110, -40, 34, 80), ORANGE),
      flat(oval(35, -9, 14), WHITE),
      flat(oval(34, -9, 7.5)),
    ),
  }),
  moon: pennantOf({
    shape: TRIANGLE,
    colour: NIGHT,
    trim: VIOLET,
    emblem: sprite(
      flat('M4 -25 C-36 -24 -36 24 4 25 C-16 14 -16 -14 4 -25 Z', GOLD),
      flat(star(14, -4, 4, 13, 4) + star(44, 3, 4, 9, 3), CREAM),
    ),
  }),
  'jolly-roger': pennantOf({
    shape: 'M0 -44 L138 -40 L118 -22 L140 -8 L116 8 L136 22 L122 40 L0 44 Z',
    colour: '#463e66',
    trim: CORAL,
    // The skull has Pip's ears.
    emblem: sprite(
      line('M-16 12 L40 32 M40 12 L-16 32', WHITE, 7),
      flat(
        `${oval(12, -8, 21, 17)}${box(2, 2, 20, 13, 4)}M-8 -12 L-8 -36 L8 -22 Z M16 -22 L32 -36 L32 -12 Z`,
        WHITE,
      ),
      flat(oval(4, -7, 5.5, 6.5) + oval(20, -7, 5.5, 6.5)),
    ),
  }),
  dragon: pennantOf({
    shape: 'M0 -44 Q70 -56 142 -34 Q112 -26 120 4 Q90 -2 84 28 Q56 16 40 44 L0 44 Z',
    colour: CRIMSON,
    trim: GOLD,
    emblem: sprite(
      flat('M0 -28 Q26 -2 18 14 Q0 32 -18 14 Q-24 0 -12 -12 L-8 -2 Z', GOLD),
      flat('M0 0 Q14 18 0 20 Q-14 18 0 0 Z', BLUSH),
    ),
    pattern: line(
      'M14 -38 Q70 -46 136 -34 M14 -38 Q80 -30 118 2 M14 -38 Q62 -12 82 26 M14 -38 Q34 0 40 42',
      GOLD,
      5,
    ),
  }),
};

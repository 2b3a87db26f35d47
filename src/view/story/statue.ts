import type { Point } from '../../level/level.ts';
import { figure } from '../art/figure.ts';
import { lookOf } from '../art/looks.ts';
import { CORAL, GOLD, STEEL } from '../art/palette.ts';
import { box, star } from '../art/paths.ts';
import { flat, solid, type Sprite } from '../art/sprite.ts';
import { drawFigure } from '../cutscenes/cutscene.ts';
import type { Stage } from './stage.ts';

/** Tiles from the start: just past the line. */
const OFFSET = 16;
const PLINTH = solid(
  box(-85, -110, 170, 104, 6) + box(-105, -130, 210, 26, 8),
  STEEL,
  flat(star(0, -55, 5, 30, 14), CORAL),
);

export const statuePlace = ({ start }: Stage): Point => ({ x: start.x + OFFSET, y: start.y });

/** Pip in gold, in what he has on. It is one sprite, so that it is painted sharp at its size. */
export const statueOf = ({ costume }: Stage): Sprite =>
  figure((pen) => {
    pen.stamp(PLINTH).save().move(10, -134).scale(2.4);
    drawFigure(pen, lookOf('hero'), {
      state: 'rise',
      age: 1,
      carries: true,
      costume,
      vx: 6,
      driftX: 6,
      fields: { tint: GOLD },
    });
  });

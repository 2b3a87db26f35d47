import { middleOf } from '../../campaign/village.ts';
import type { Point } from '../../level/level.ts';
import { HATS } from '../art/outfits/hats.ts';
import { WOOD } from '../art/palette.ts';
import type { Pen } from '../art/pen.ts';
import { limb } from '../art/sprite.ts';
import { penAt, type Cutscene } from '../cutscenes/cutscene.ts';
import { NEIGHBOURS } from '../cutscenes/festival.ts';
import { danceHop, drawThief, drawVillager, NEIGHBOUR_VILLAGERS } from './cast.ts';
import { drawFestivalLine, type Stage } from './stage.ts';
import { statueOf, statuePlace } from './statue.ts';

/** Tiles within which a neighbour greets the hero, and beyond which a figure is out of sight. */
const NEAR = 2;
const FAR = 26;
const HAT_STAND = limb(
  'M0 -10 L0 -175 M-26 -8 L26 -8 M0 -95 Q-48 -95 -48 -125 M0 -70 Q48 -70 48 -100',
  WOOD,
  8,
);

/** Where the shop is: a few steps behind the start. */
export const hatStandPlace = ({ start }: Stage): Point => ({ x: start.x - 2.2, y: start.y });

function drawHatStand(pen: Pen, { x, y }: Point, seconds: number): void {
  penAt(pen, x, y).stamp(HAT_STAND);
  for (const [hat, across, up] of [
    [HATS.bobble, -48, -122],
    [HATS.frog, 48, -97],
    [HATS.propeller, 0, -172],
  ] as const) {
    hat(pen.save().move(across, up), 0, seconds);
    pen.restore();
  }
  pen.restore();
}

interface Sights {
  readonly hasShop: boolean;
  readonly hasStatue: boolean;
}

/** All in the village that is not in its level. The thieves move in once the story has ended. */
export function villageLife(stage: Stage, { hasShop, hasStatue }: Sights): Cutscene {
  const { start, worlds } = stage;
  const statue = hasStatue ? statueOf(stage) : undefined;
  const thieves = worlds.at(-1)?.isHome ? worlds.filter(({ isHome }) => isHome) : [];
  return {
    seconds: Infinity,
    draw(pen, { seconds, hero, reducedMotion }) {
      const facingFrom = (x: number): number => Math.sign(hero.x - x) || 1;
      const isWithin = (tiles: number, x: number): boolean => Math.abs(hero.x - x) < tiles;
      if (statue) penAt(pen, statuePlace(stage).x, start.y).stamp(statue).restore();
      if (hasShop) drawHatStand(pen, hatStandPlace(stage), seconds);
      drawFestivalLine(pen, stage, seconds);
      NEIGHBOUR_VILLAGERS.forEach((villager, index) => {
        const x = start.x + (NEIGHBOURS[index]?.x ?? 0);
        drawVillager(
          pen,
          villager,
          { x, y: start.y },
          isWithin(NEAR, x) ? 'cheer' : 'stand',
          facingFrom(x),
          seconds + x,
        );
      });
      thieves.forEach(({ world: { plot }, boss }, index) => {
        const x = plot && middleOf(plot);
        if (!boss || !x || !isWithin(FAR, x)) return;
        const hop = reducedMotion ? 0 : danceHop(seconds, index);
        drawThief(pen, boss, { x, y: start.y - hop }, { facing: facingFrom(x), time: seconds });
      });
    },
  };
}

import { tag } from '../../ecs/component.ts';
import type { World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { Button } from '../buttons.ts';
import { emitCue } from '../emit-cue.ts';
import { activeHeroes, type HeroRow } from '../hero/hero.ts';
import { leap, refresh } from '../hero/jump.ts';
import { HeroTuning } from '../hero/tuning.ts';
import { hasFooting, partnerOf, PartyTuning } from './partner.ts';

export const BouncesOffHeads = tag('BouncesOffHeads', { systems: [bounceOffHeads] });

/** A head in the air gives no bounce, or two could climb the sky by turns. */
function isLandingOn(world: World, row: HeroRow, partner: HeroRow): boolean {
  const { hero, box, motion } = row;
  const head = topOf(partner.box);
  const wasAbove = hero.lastY <= head + partner.hero.lastY - partner.box.y;
  const isOver = Math.abs(box.x - partner.box.x) < world.resource(PartyTuning).headReach;
  const isFalling = motion.vy > 0 && !hasFooting(row);
  return isFalling && wasAbove && box.y > head && isOver && hasFooting(partner);
}

/** Only with jump held. Without it, heroes pass through each other. */
export function bounceOffHeads(world: World): void {
  const { minBounceTicks } = world.resource(HeroTuning);
  const { headBounceHeight } = world.resource(PartyTuning);
  for (const row of activeHeroes(world)) {
    const partner = row.input.held & Button.Jump ? partnerOf(world, row) : undefined;
    if (!partner || !isLandingOn(world, row, partner)) continue;
    leap(world, row, headBounceHeight + row.box.y - topOf(partner.box), minBounceTicks);
    refresh(world, row);
    emitCue(world, 'boost', partner.entity);
  }
}

import type { Entity } from '../../ecs/entity.ts';
import type { World } from '../../ecs/world.ts';
import { topOf } from '../../physics/box.ts';
import { Button } from '../buttons.ts';
import { CurrentLevel } from '../current-level.ts';
import { emitCue } from '../emit-cue.ts';
import { Heavy, standOn } from '../motion.ts';
import { Progress } from '../progress.ts';
import { enter } from '../thing.ts';
import { activeHeroes, Dead, type HeroRow } from './hero.ts';
import { Shield } from './shield.ts';

export function killHero(world: World, entity: Entity, gaveUp = false): void {
  const row = activeHeroes(world).find((hero) => hero.entity === entity);
  if (!row) return;
  world.resource(Progress).deaths++;
  enter(row.state, 'dead');
  emitCue(world, 'lose', entity);
  takeOutOfPlay(world, row, gaveUp);
}

export function takeOutOfPlay(world: World, { entity, motion }: HeroRow, gaveUp: boolean): void {
  motion.vx = motion.vy = motion.platformVx = 0;
  standOn(motion, undefined);
  world.add(entity, Dead({ gaveUp }));
  world.remove(entity, Heavy);
}

/** For hazards, which stay where they are. */
export function hurtHero(world: World, { entity, assists }: HeroRow): void {
  if (!assists.invincible) killHero(world, entity);
}

/** For enemies and all that they throw, which may come to a hero who has just respawned. */
export function attackHero(world: World, row: HeroRow): void {
  const shield = world.write(row.entity, Shield);
  // It does not run out while the hero is still inside the attacker.
  if (shield) shield.ticks = Math.max(shield.ticks, 2);
  else if (row.hero.move !== 'barrel') hurtHero(world, row);
}

export function fallOrGiveUp(world: World): void {
  const { height } = world.resource(CurrentLevel).layout;
  for (const { entity, input, box } of activeHeroes(world)) {
    const givesUp = (input.pressed & Button.Retry) !== 0;
    if (givesUp || topOf(box) > height) killHero(world, entity, givesUp);
  }
}

// In the last act the dragon takes the pennant, and at the summit it dangles it over the lava.
// Snatching it back sets off the eruption that stuns him.

import { tag } from '../../../ecs/component.ts';
import { NO_ENTITY } from '../../../ecs/entity.ts';
import type { World } from '../../../ecs/world.ts';
import { overlaps, type Box } from '../../../physics/box.ts';
import { emitCue } from '../../emit-cue.ts';
import { activeHeroes } from '../../hero/hero.ts';
import { gravityOf, HeroTuning, speedToRise } from '../../hero/tuning.ts';
import { launch } from '../../motion.ts';
import { Pennants, release, sendBack } from '../../pennant/state.ts';
import { tuning } from '../../versioned.ts';
import { centreOf } from '../arena.ts';
import { Bosses, type BossRow } from '../boss.ts';
import { stun } from '../routine.ts';
import { flyTo } from '../stages.ts';
import { erupt } from './heat.ts';
import { Act, summitOf } from './lair.ts';

export const LootTuning = tuning('loot', {
  /** Tiles a second, on its way to his claw. */
  pullSpeed: 22,
  /** Tiles in front of him at which he holds it, and at which he dangles it. */
  held: 1.6,
  dangled: 4,
  /** Tiles from which a hero snatches it. */
  reach: 0.9,
  /** Tiles that the eruption throws that hero up, and below the summit that its heat starts. */
  throwHeight: 5,
  heatDepth: 4,
});

export const TakesPennant = tag('TakesPennant', { systems: [holdTakenPennants] });

const HOLDING_STATES = ['roar', 'idle', 'warn', 'attack'];

export const isDangling = ({ boss, state }: BossRow): boolean =>
  boss.move === 'dangle' && state.name === 'attack';

export function clawOf(world: World, row: BossRow): Box {
  const { held, dangled } = world.resource(LootTuning);
  const { box, state } = row;
  const [ahead, up] = isDangling(row) ? [dangled, 0] : [held, 1];
  return { x: box.x + state.facing * ahead, y: box.y - up, width: 0.2, height: 1.6 };
}

function snatchBack(world: World, row: BossRow): void {
  const { reach, throwHeight, heatDepth } = world.resource(LootTuning);
  const claw = clawOf(world, row);
  const hero = activeHeroes(world).find(({ box }) => overlaps(box, claw, reach));
  if (!hero) return;
  const gravity = gravityOf(world.resource(HeroTuning));
  launch(world, hero.entity, hero.motion, speedToRise(throwHeight, gravity));
  erupt(world, row.entity, { x: centreOf(row.arena), y: summitOf(row.arena) + heatDepth });
  emitCue(world, 'erupt', hero.entity);
  stun(world, row);
}

export function holdTakenPennants(world: World): void {
  const { pullSpeed } = world.resource(LootTuning);
  for (const row of world.queryAwake(Bosses)) {
    const { entity, boss, state } = row;
    if (boss.hits !== Act.Shaft || !world.has(entity, TakesPennant)) continue;
    if (isDangling(row)) snatchBack(world, row);
    for (const loot of world.queryAwake(Pennants)) {
      const isHis = loot.state.name === 'stolen' && loot.pennant.anchor === NO_ENTITY;
      if (!HOLDING_STATES.includes(state.name)) {
        if (isHis) sendBack(world, loot);
      } else if (isHis) flyTo(loot.box, clawOf(world, row), pullSpeed);
      else if (loot.state.name !== 'waiting') {
        release(world, loot, 'stolen');
        emitCue(world, 'steal', loot.entity);
      }
    }
  }
}

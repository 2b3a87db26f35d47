import { component, type Component, type ComponentType } from '../../ecs/component.ts';
import { query } from '../../ecs/query.ts';
import { on, type World } from '../../ecs/world.ts';
import { blueprint } from '../blueprint.ts';
import { LooseTuning } from '../bodies/loose.ts';
import { Loose } from '../bodies/rigid.ts';
import { Boss } from '../bosses/boss.ts';
import { emitCue } from '../emit-cue.ts';
import { Enemy, strike } from '../enemies/behaviours/combat.ts';
import { activeHeroes, Respawned, type HeroRow } from '../hero/hero.ts';
import { killHero } from '../hero/life.ts';
import { gravityOf, HeroTuning, speedToRise } from '../hero/tuning.ts';
import { launch } from '../motion.ts';
import { Pennants, sendBack } from '../pennant/state.ts';
import { spawnAfter } from '../spawning.ts';
import { boxAt, Hitbox, Thing } from '../thing.ts';
import { isInLava, LavaTuning } from './lava-reach.ts';

/** On an invincible hero, from touching lava until it next has a footing. */
const Scorched: ComponentType<{ ticks: number }> & (() => Component) = component(
  'Scorched',
  { ticks: 0 },
  { observers: [on(Respawned, (world, { entity }) => world.remove(entity, Scorched))] },
);

const Enemies = query({ box: Hitbox }, { with: [Enemy], without: [Boss] });
const LooseBodies = query({ box: Hitbox, thing: Thing }, { with: [Loose] });

/** The states in which a pennant is out of its owner's hand, and not yet on its way back. */
const LOOSE_STATES = ['thrown', 'dropped', 'stuck', 'bent', 'planted'];

export function burnInLava(world: World): void {
  for (const row of activeHeroes(world)) burnHero(world, row);
  for (const { entity, box } of world.queryAwake(Enemies)) {
    if (!isInLava(world, box)) continue;
    emitCue(world, 'sizzle', entity);
    strike(world, entity, 'defeat');
  }
  for (const { entity, box, thing } of world.queryAwake(LooseBodies)) {
    if (!isInLava(world, box)) continue;
    emitCue(world, 'sizzle', entity);
    world.despawn(entity);
    // One whose home is under lava waits for the next respawn.
    if (!isInLava(world, boxAt(thing)))
      spawnAfter(world, world.resource(LooseTuning).returnTicks, thing);
  }
  for (const row of world.queryAwake(Pennants)) {
    if (!LOOSE_STATES.includes(row.state.name) || !isInLava(world, row.box)) continue;
    emitCue(world, 'sizzle', row.entity);
    sendBack(world, row);
  }
}

function burnHero(world: World, { entity, assists, box, motion }: HeroRow): void {
  const { bounceHeight, maxScorchTicks } = world.resource(LavaTuning);
  const scorched = world.write(entity, Scorched);
  if (scorched) scorched.ticks++;
  if (!isInLava(world, box)) {
    if (scorched && motion.grounded) world.remove(entity, Scorched);
    return;
  }
  if (!scorched || motion.vy > 0) emitCue(world, 'sizzle', entity);
  if (!assists.invincible || (scorched?.ticks ?? 0) > maxScorchTicks)
    return killHero(world, entity);
  if (!scorched) world.add(entity, Scorched());
  launch(world, entity, motion, speedToRise(bounceHeight, gravityOf(world.resource(HeroTuning))));
}

export const lava = blueprint({
  kind: 'lava',
  symbol: '🔥',
  group: 'terrain',
  help: 'Deadly, and bright in the dark. It swallows enemies and crates, and sends the pennant back.',
  tile: { shape: 'open', flows: 'liquid' },
  systems: [burnInLava],
});

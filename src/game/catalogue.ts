import type { Catalogue } from '../level/catalogue.ts';
import type { Blueprint } from './blueprint.ts';
import { boulder } from './bodies/boulder.ts';
import { bridge } from './bodies/bridge.ts';
import { crate } from './bodies/crate.ts';
import { seesaw } from './bodies/seesaw.ts';
import { boarKing } from './bosses/boar-king.ts';
import { cuckoo } from './bosses/cuckoo/cuckoo.ts';
import { dragon } from './bosses/dragon/dragon.ts';
import { emperor } from './bosses/emperor.ts';
import { stormBird } from './bosses/storm-bird.ts';
import { toadKing } from './bosses/toad-king.ts';
import { blower } from './enemies/blower.ts';
import { bomb } from './enemies/bomb.ts';
import { bull } from './enemies/bull.ts';
import { cactus } from './enemies/cactus.ts';
import { charger } from './enemies/charger.ts';
import { crawler } from './enemies/crawler.ts';
import { diver } from './enemies/diver.ts';
import { dropper } from './enemies/dropper.ts';
import { flyer } from './enemies/flyer.ts';
import { guard } from './enemies/guard.ts';
import { hopper } from './enemies/hopper.ts';
import { mimic } from './enemies/mimic.ts';
import { sheep } from './enemies/sheep.ts';
import { shooter } from './enemies/shooter.ts';
import { spiny } from './enemies/spiny.ts';
import { spook } from './enemies/spook.ts';
import { swimmer } from './enemies/swimmer.ts';
import { thief } from './enemies/thief.ts';
import { turtle } from './enemies/turtle.ts';
import { walker } from './enemies/walker.ts';
import { start } from './hero/start.ts';
import { barrel } from './machines/barrel.ts';
import { doorway } from './machines/doorway.ts';
import { rope } from './machines/rope.ts';
import { saw } from './machines/saw.ts';
import { track } from './machines/track.ts';
import { zipLine } from './machines/zip-line.ts';
import { checkpoint } from './objects/checkpoint.ts';
import { door } from './objects/door.ts';
import { flag, secretFlag } from './objects/flag.ts';
import { friend } from './objects/friend.ts';
import { gate } from './objects/gate.ts';
import { coin, dash, doubleJump, gem, highJump, key } from './objects/pickups.ts';
import { plate } from './objects/plate.ts';
import { sign } from './objects/sign.ts';
import { soundZone } from './objects/sound-zone.ts';
import { spring } from './objects/spring.ts';
import { pressSwitch } from './objects/switch.ts';
import { pennant } from './pennant/pennant.ts';
import { beatBlue, beatRed } from './terrain/beat.ts';
import { breakable, prizeBlock } from './terrain/breakable.ts';
import { conveyorLeft, conveyorRight } from './terrain/conveyor.ts';
import { crumble } from './terrain/crumble.ts';
import {
  ceilingDown,
  ceilingUp,
  ground,
  ice,
  ladder,
  metal,
  platform,
  slopeDown,
  slopeUp,
} from './terrain/ground.ts';
import { lava } from './terrain/lava.ts';
import { lift, mover } from './terrain/movers.ts';
import { risingLava } from './terrain/rising-lava.ts';
import { sideWind } from './terrain/side-wind.ts';
import { spikes } from './terrain/spikes.ts';
import { updraft } from './terrain/updraft.ts';
import { water } from './terrain/water.ts';

/** Every kind there is, in the order of the legend. */
export const CATALOGUE: Catalogue<Blueprint> = [
  ...[ground, platform, slopeUp, slopeDown, ceilingUp, ceilingDown, ice, metal],
  ...[ladder, water, updraft, sideWind, spikes, lava, risingLava],
  ...[crumble, breakable, prizeBlock, beatRed, beatBlue, conveyorRight, conveyorLeft],
  ...[start, flag, secretFlag, checkpoint, sign, friend],
  ...[coin, gem, key, highJump, doubleJump, dash, pennant],
  ...[pressSwitch, plate, gate, door, spring, mover, lift, soundZone],
  ...[track, saw, zipLine, rope, barrel, doorway],
  ...[crate, boulder, seesaw, bridge],
  ...[cactus, walker, spiny, charger, hopper, flyer, shooter, diver],
  ...[guard, thief, crawler, dropper, swimmer, spook, bull, turtle, sheep, blower, bomb, mimic],
  ...[boarKing, toadKing, emperor, stormBird, cuckoo, dragon],
];

import { boarKing } from './bosses/boar-king.ts';
import { emperor } from './bosses/emperor.ts';
import { stormBird } from './bosses/storm-bird.ts';
import { toadKing } from './bosses/toad-king.ts';
import { ENEMY_LOOKS } from './enemies/all.ts';
import { hero, partner } from './hero/hero.ts';
import { LATE_LOOKS } from './late-looks.ts';
import type { Look } from './look.ts';
import { door, gate } from './objects/barriers.ts';
import { beatBlue, beatRed, crumble, lift, mover } from './objects/blocks.ts';
import { boulder, bridge, crate, plank, seesaw } from './objects/bodies.ts';
import { breakable, prizeBlock } from './objects/breakables.ts';
import { conveyorLeft, conveyorRight } from './objects/conveyor.ts';
import { checkpoint, flag, secretFlag } from './objects/flag.ts';
import { friend } from './objects/friends.ts';
import { barrel, doorway, rope, saw, track, zipLine } from './objects/machines.ts';
import { pennant } from './objects/pennant.ts';
import { coin, dash, doubleJump, gem, highJump, key } from './objects/pickups.ts';
import { plate, pushSwitch, sign, soundZone, spring } from './objects/zones.ts';
import { TERRAIN_ICONS } from './terrain-icons.ts';
import * as missiles from './bosses/missiles.ts';

/** Every kind's look. An enemy's is found by `npm run generate`; any other adds its line here. */
export const LOOKS: ReadonlyMap<string, Look> = new Map(
  Object.entries<Look>({
    hero,
    partner,
    ...ENEMY_LOOKS,
    'boar-king': boarKing,
    burr: missiles.burr,
    'toad-king': toadKing,
    'shock-wave': missiles.shockWave,
    stalactite: missiles.stalactite,
    emperor,
    snowball: missiles.snowball,
    hailstone: missiles.hailstone,
    icicle: missiles.icicle,
    'storm-bird': stormBird,
    lightning: missiles.lightning,
    ...LATE_LOOKS,
    flag,
    'secret-flag': secretFlag,
    checkpoint,
    coin,
    gem,
    key,
    'high-jump': highJump,
    'double-jump': doubleJump,
    dash,
    pennant,
    switch: pushSwitch,
    plate,
    gate,
    door,
    sign,
    friend,
    'sound-zone': soundZone,
    spring,
    crumble,
    breakable,
    'prize-block': prizeBlock,
    'conveyor-right': conveyorRight,
    'conveyor-left': conveyorLeft,
    'beat-red': beatRed,
    'beat-blue': beatBlue,
    mover,
    lift,
    track,
    saw,
    'zip-line': zipLine,
    rope,
    barrel,
    doorway,
    crate,
    boulder,
    seesaw,
    bridge,
    plank,
    ...TERRAIN_ICONS,
  }),
);

export function lookOf(kind: string): Look {
  const look = LOOKS.get(kind === 'start' ? 'hero' : kind);
  if (!look)
    throw new Error(
      `The kind "${kind}" has no look: add one to view/art/looks.ts, or to view/art/enemies and run "npm run generate".`,
    );
  return look;
}

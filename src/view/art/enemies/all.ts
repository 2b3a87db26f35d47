// Written by `npm run generate`.

import { blower, gust } from './blower.ts';
import { bomb } from './bomb.ts';
import { bull } from './bull.ts';
import { cactus } from './cactus.ts';
import { charger } from './charger.ts';
import { crawler } from './crawler.ts';
import { diver } from './diver.ts';
import { dropper } from './dropper.ts';
import { flyer } from './flyer.ts';
import { guard } from './guard.ts';
import { hopper } from './hopper.ts';
import { mimic } from './mimic.ts';
import { sheep } from './sheep.ts';
import { shooter, shot } from './shooter.ts';
import { spiny } from './spiny.ts';
import { spook } from './spook.ts';
import { swimmer } from './swimmer.ts';
import { thief } from './thief.ts';
import { turtle } from './turtle.ts';
import { walker } from './walker.ts';

export const ENEMY_LOOKS = {
  blower,
  gust,
  bomb,
  bull,
  cactus,
  charger,
  crawler,
  diver,
  dropper,
  flyer,
  guard,
  hopper,
  mimic,
  sheep,
  shooter,
  shot,
  spiny,
  spook,
  swimmer,
  thief,
  turtle,
  walker,
};

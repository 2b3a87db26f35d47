// Release 1's play, as its differences from today's. Its faults are kept, since its runs depend on them.

import type { System } from '../../ecs/schedule.ts';
import type { Layout } from '../../level/layout.ts';
import { fillSlot } from '../bodies/crate.ts';
import { shoveBody, shoveRow } from '../bodies/shove.ts';
import { lieOrStand } from '../bosses/emperor.ts';
import { followRoutines } from '../bosses/routine.ts';
import { rollSnowballsBack } from '../bosses/snowball.ts';
import { soar } from '../bosses/storm-bird.ts';
import { strikeTelegraphs } from '../bosses/telegraphs.ts';
import { CATALOGUE } from '../catalogue.ts';
import { watchAndWarn } from '../enemies/behaviours/attacks.ts';
import { charge } from '../enemies/behaviours/charges.ts';
import { dive } from '../enemies/behaviours/dives.ts';
import { fly } from '../enemies/behaviours/flies.ts';
import { moveWalkers } from '../enemies/behaviours/on-foot.ts';
import { steerPatrols } from '../enemies/behaviours/patrols.ts';
import { moveProjectiles } from '../enemies/behaviours/projectiles.ts';
import { recoverFromShots } from '../enemies/behaviours/shoots.ts';
import { isBarrierAt } from '../enemies/behaviours/sight.ts';
import { holdSwimmers } from '../hero/moves/swim.ts';
import { isHomeSafe, makeRoom, raiseUntilClear, undoesMistakes } from '../hero/respawn.ts';
import { shieldHero } from '../hero/shield.ts';
import { HeroTuning } from '../hero/tuning.ts';
import { releaseIfCarried } from '../objects/plate.ts';
import { announceCheckpoint } from '../reset.ts';
import { attach } from '../carriers.ts';
import { replace, retune } from '../versioned.ts';
import type { Ruleset } from './ruleset.ts';
import { PHASES } from './systems.ts';

const BOSS_START = [watchAndWarn, recoverFromShots, moveProjectiles];
const BOSS_END = [followRoutines, strikeTelegraphs];

/** Within a phase, an enemy's system ran in the turn of the first of these kinds that the level had. */
const ENEMY_SYSTEMS: Readonly<Record<string, readonly System[]>> = {
  cactus: [moveWalkers],
  walker: [moveWalkers, steerPatrols],
  spiny: [moveWalkers, steerPatrols],
  charger: [moveWalkers, watchAndWarn, charge],
  hopper: [moveWalkers, watchAndWarn],
  flyer: [fly],
  shooter: [moveWalkers, watchAndWarn, recoverFromShots, moveProjectiles],
  diver: [watchAndWarn, dive],
  'boar-king': [...BOSS_START, moveWalkers, charge, ...BOSS_END],
  'toad-king': [...BOSS_START, moveWalkers, ...BOSS_END],
  emperor: [...BOSS_START, moveWalkers, charge, rollSnowballsBack, lieOrStand, ...BOSS_END],
  'storm-bird': [...BOSS_START, dive, soar, ...BOSS_END],
};

function systemsFor({ placements }: Layout): System[] {
  const kinds = new Set(placements.map(({ kind }) => kind));
  const installed = new Set(
    Object.entries(ENEMY_SYSTEMS).flatMap(([kind, systems]) => (kinds.has(kind) ? systems : [])),
  );
  return Object.values<readonly System[]>(PHASES).flatMap((phase) => {
    const reordered = [...installed].filter((system) => phase.includes(system));
    return phase.map((system) => (installed.has(system) && reordered.shift()) || system);
  });
}

const nothing = (): void => {};

export const RULES_1: Ruleset = {
  catalogue: CATALOGUE,
  systemsFor,
  overrides: [
    // Giving up was a death like any other, and a checkpoint recorded nothing.
    replace(undoesMistakes, () => false),
    replace(announceCheckpoint, nothing),
    // A hero came back at once and unshielded, and if it did not fit was raised through anything.
    replace(isHomeSafe, () => true),
    replace(makeRoom, raiseUntilClear),
    replace(shieldHero, nothing),
    // Only what had weight rode a platform.
    replace(attach, nothing),
    replace(releaseIfCarried, nothing),
    replace(holdSwimmers, nothing),
    replace(isBarrierAt, () => false),
    // A hero bonked in every tick that it pressed on a ceiling.
    retune(HeroTuning, { bonkRestTicks: 0 }),
    // A push moved the first body of a row, and a crate in a hole stayed below its rim.
    replace(shoveRow, shoveBody),
    replace(fillSlot, nothing),
  ],
};

import type { System } from '../../ecs/schedule.ts';
import { flattenVictims, rollBoulders } from '../bodies/boulder.ts';
import { applyRopeTension } from '../bodies/bridge.ts';
import { dropIntoSlots } from '../bodies/crate.ts';
import { applyRiderWeight, stepBodies, wakeDormantBodies } from '../bodies/dynamics.ts';
import { slideKnockedBodies } from '../bodies/knock.ts';
import { pullLooseBodies, returnLostBodies } from '../bodies/loose.ts';
import { levelSeesaws } from '../bodies/seesaw.ts';
import { workCuckoos } from '../bosses/cuckoo/cuckoo.ts';
import { updateBossContacts } from '../bosses/damage.ts';
import { moveDragons } from '../bosses/dragon/dragon.ts';
import { returnFireballs } from '../bosses/dragon/fire.ts';
import { radiateHeat } from '../bosses/dragon/heat.ts';
import { holdTakenPennants } from '../bosses/dragon/loot.ts';
import { lieOrStand } from '../bosses/emperor.ts';
import { followRoutines } from '../bosses/routine.ts';
import { rollSnowballsBack } from '../bosses/snowball.ts';
import { changeStages } from '../bosses/stages.ts';
import { soar } from '../bosses/storm-bird.ts';
import { strikeTelegraphs } from '../bosses/telegraphs.ts';
import { watchAndWarn } from '../enemies/behaviours/attacks.ts';
import { blow } from '../enemies/behaviours/blows.ts';
import { charge } from '../enemies/behaviours/charges.ts';
import { stompEnemies, touchEnemies } from '../enemies/behaviours/combat.ts';
import { crawl } from '../enemies/behaviours/crawls.ts';
import { dive } from '../enemies/behaviours/dives.ts';
import { moveDroppers } from '../enemies/behaviours/drops.ts';
import { burnFuses } from '../enemies/behaviours/explodes.ts';
import { fly } from '../enemies/behaviours/flies.ts';
import { keepGuard } from '../enemies/behaviours/guards.ts';
import { haunt } from '../enemies/behaviours/haunts.ts';
import { kickOnTouch } from '../enemies/behaviours/kickable.ts';
import { followLures } from '../enemies/behaviours/lured.ts';
import { copyHeroes } from '../enemies/behaviours/mimics.ts';
import { moveWalkers } from '../enemies/behaviours/on-foot.ts';
import { steerPatrols } from '../enemies/behaviours/patrols.ts';
import { moveProjectiles } from '../enemies/behaviours/projectiles.ts';
import { floatPuffed, recoverFromPuffs } from '../enemies/behaviours/puffs.ts';
import { seatRiders, steerMounts } from '../enemies/behaviours/rideable.ts';
import { slideShells } from '../enemies/behaviours/shelled.ts';
import { recoverFromShots } from '../enemies/behaviours/shoots.ts';
import { freeStolenPennants, steal } from '../enemies/behaviours/steals.ts';
import { recoverFromStuns } from '../enemies/behaviours/stun.ts';
import { swim } from '../enemies/behaviours/swims.ts';
import { chargeWool } from '../enemies/behaviours/woolly.ts';
import { controlHeroes } from '../hero/control.ts';
import { fallOrGiveUp } from '../hero/life.ts';
import { holdSwimmers } from '../hero/moves/swim.ts';
import { respawnHeroes } from '../hero/respawn.ts';
import { fadeShields } from '../hero/shield.ts';
import { announceStart, settleWinners } from '../hero/start.ts';
import { workBarrels } from '../machines/barrel.ts';
import { useDoorways } from '../machines/doorway.ts';
import { runDrives } from '../machines/drive.ts';
import { catchRopes, swingRopes } from '../machines/rope.ts';
import { workSaws } from '../machines/saw.ts';
import { followTracks } from '../machines/track.ts';
import { hookZipLines } from '../machines/zip-line.ts';
import { unlockDoors } from '../objects/door.ts';
import { flyFlags } from '../objects/flag.ts';
import { faceVisitors } from '../objects/friend.ts';
import { workGates } from '../objects/gate.ts';
import { workSprings } from '../objects/spring.ts';
import { workTriggers } from '../objects/triggers.ts';
import { bounceOffHeads } from '../party/bounce.ts';
import { callToCheckpoint, fetchStragglers } from '../party/falling-behind.ts';
import { floatHeroes } from '../party/float.ts';
import { noteSafeGround } from '../party/safe-ground.ts';
import { flyPennants } from '../pennant/flight.ts';
import { followAnchors, mountFootholds } from '../pennant/lodging.ts';
import { passPennants } from '../pennant/pass.ts';
import { hoistPennants } from '../pennant/pennant.ts';
import { wieldPennants } from '../pennant/wield.ts';
import { carryRiders, shoveOrCrush } from '../riding.ts';
import { moveAttached } from '../carriers.ts';
import { senseVisitors } from '../sensor.ts';
import { sleepFarThings } from '../sleep.ts';
import { spawnPending } from '../spawning.ts';
import { keepTheBeat } from '../terrain/beat.ts';
import { smashBlocks } from '../terrain/breakable.ts';
import { runConveyors } from '../terrain/conveyor.ts';
import { crumbleBlocks } from '../terrain/crumble.ts';
import { burnInLava } from '../terrain/lava.ts';
import { movePlatforms } from '../terrain/movers.ts';
import { raiseFloods } from '../terrain/rising-lava.ts';
import { hurtOnSpikes } from '../terrain/spikes.ts';
import { ageStates } from '../thing.ts';

/** One tick, in order. A world runs only the systems that its components have asked for. */
export const PHASES = {
  begin: [ageStates, sleepFarThings],
  /** Platforms move; gates and blocks come and go. */
  machines: [
    crumbleBlocks,
    keepTheBeat,
    workGates,
    runDrives,
    movePlatforms,
    followTracks,
    swingRopes,
    moveAttached,
    spawnPending,
    moveDroppers,
    floatPuffed,
  ],
  /** Belts pull on what they carry, and what is about to hit a breakable block breaks it. */
  terrain: [runConveyors, smashBlocks],
  /** Weight, water, wind and rope pull on rigid bodies, */
  forces: [
    wakeDormantBodies,
    applyRiderWeight,
    pullLooseBodies,
    slideKnockedBodies,
    dropIntoSlots,
    rollBoulders,
    levelSeesaws,
    applyRopeTension,
  ],
  /** and Matter moves them. */
  bodies: [stepBodies, flattenVictims],
  /** What moved carries its riders, and shoves or crushes whoever is in the way. */
  riders: [followAnchors, carryRiders, shoveOrCrush],
  heroes: [
    announceStart,
    wieldPennants,
    controlHeroes,
    holdSwimmers,
    flyPennants,
    passPennants,
    mountFootholds,
    bounceOffHeads,
    workBarrels,
    catchRopes,
    hookZipLines,
    useDoorways,
    settleWinners,
  ],
  /** Enemies decide what to do, */
  intent: [
    recoverFromStuns,
    steerPatrols,
    watchAndWarn,
    charge,
    recoverFromShots,
    followRoutines,
    strikeTelegraphs,
    recoverFromPuffs,
    keepGuard,
    steal,
    freeStolenPennants,
    followLures,
    steerMounts,
    kickOnTouch,
    slideShells,
    burnFuses,
    chargeWool,
    blow,
    copyHeroes,
    faceVisitors,
  ],
  /** and do it. */
  enemies: [
    moveWalkers,
    fly,
    moveProjectiles,
    dive,
    rollSnowballsBack,
    lieOrStand,
    soar,
    changeStages,
    workCuckoos,
    moveDragons,
    returnFireballs,
    radiateHeat,
    holdTakenPennants,
    crawl,
    swim,
    haunt,
    seatRiders,
  ],
  /** Sensors notice who came and went, and machines answer. */
  sensors: [senseVisitors, workTriggers, unlockDoors, workSprings, updateBossContacts],
  lava: [raiseFloods, burnInLava],
  harm: [
    workSaws,
    hurtOnSpikes,
    fallOrGiveUp,
    returnLostBodies,
    stompEnemies,
    touchEnemies,
    fadeShields,
  ],
  /** Two heroes are kept together. */
  party: [noteSafeGround, fetchStragglers, callToCheckpoint, floatHeroes],
  outcome: [respawnHeroes, flyFlags, hoistPennants],
} satisfies Record<string, readonly System[]>;

export const SYSTEMS: readonly System[] = Object.values(PHASES).flat();

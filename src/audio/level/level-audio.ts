import type { World } from '../../ecs/world.ts';
import type { Cue } from '../../game/cues.ts';
import { flowAt } from '../../game/current-level.ts';
import { Progress } from '../../game/progress.ts';
import { styleAt } from '../../level/dressing/region.ts';
import type { Layer, Style } from '../../level/dressing/styles.ts';
import { TUNES, type Level, type Point, type TuneName } from '../../level/level.ts';
import { TICKS_PER_SECOND } from '../../physics/time.ts';
import { effectOf, panOf } from '../effects/cue-effect.ts';
import { SURFACE_EFFECTS } from '../effects/surfaces.ts';
import type { SoundEffect } from '../effects/voice-pool.ts';
import { preloadTune } from '../music/load-tune.ts';
import type { Sound } from '../sound.ts';
import { CALM, type Soundscape } from '../soundscape.ts';
import { Footsteps, surfaceUnder } from './footsteps.ts';
import {
  hasBoss,
  isBossFighting,
  isBossOnLastPhase,
  isBoulderChasing,
  isLavaChasing,
  isLavaNear,
} from './threats.ts';

/** The boss tune outlasts a death, or a retreat from the arena, by this long. */
const FIGHT_HOLD_SECONDS = 8;
const CHASE_HOLD_SECONDS = 3;
const LAVA_HOLD_SECONDS = 2;
/** Tiles above the feet. They are dry while the hero floats. */
const EAR_HEIGHT = 0.8;
const FANFARE_SECONDS = 1.8;

/** Stays true for a while after its condition was, so that the music does not flicker. */
class Latch {
  private since = -Infinity;

  constructor(private readonly seconds: number) {}

  update(world: World, condition: boolean): boolean {
    const { tick } = world.resource(Progress);
    if (condition) this.since = tick;
    // A replay can be wound back.
    return tick >= this.since && tick < this.since + this.seconds * TICKS_PER_SECOND;
  }
}

/** What a level being played sounds like: its tune, its soundscape and its effects. */
export class LevelAudio {
  /** The level's own, or the last that a sound zone asked for. */
  private levelTune: TuneName;
  private playing: TuneName;
  private readonly fight = new Latch(FIGHT_HOLD_SECONDS);
  private readonly chase = new Latch(CHASE_HOLD_SECONDS);
  private readonly heat = new Latch(LAVA_HOLD_SECONDS);
  private readonly footsteps = new Footsteps();

  constructor(
    private readonly level: Level,
    private readonly world: World,
    private readonly sound: Pick<Sound, 'playTune' | 'playEffects' | 'setSoundscape' | 'duckMusic'>,
  ) {
    this.playing = this.levelTune = level.music ?? level.theme;
    sound.playTune(this.playing);
    if (hasBoss(world)) preloadTune('boss');
  }

  /** Call every frame with its cues. `listener` is the hero's middle and feet, as drawn. */
  update(cues: readonly Cue[], listener: Point): void {
    const { world, sound } = this;
    const isFighting = this.fight.update(world, isBossFighting(world)) && hasBoss(world);
    this.chooseTune(cues, isFighting);
    sound.setSoundscape(this.soundscapeAt(listener, isFighting));
    sound.playEffects([...this.cueEffects(cues, listener), ...this.stepEffects(listener)]);
    if (cues.some(({ name }) => name === 'win')) sound.duckMusic(FANFARE_SECONDS);
  }

  /** Call on leaving the level. */
  close(): void {
    this.sound.setSoundscape(CALM);
  }

  private chooseTune(cues: readonly Cue[], isFighting: boolean): void {
    for (const { name, detail } of cues) {
      const asked = name === 'music' && TUNES.find((known) => known === detail);
      if (asked) this.levelTune = asked;
    }
    // A level without music stays without.
    const tune = isFighting && this.levelTune !== 'none' ? 'boss' : this.levelTune;
    if (tune !== this.playing) this.sound.playTune(tune);
    this.playing = tune;
  }

  private soundscapeAt(listener: Point, isFighting: boolean): Soundscape {
    const { world, level } = this;
    const ears = { x: listener.x, y: listener.y - EAR_HEIGHT };
    const styleOf = <L extends Layer>(layer: L): Style<L> | undefined =>
      styleAt(level.dressing, layer, ears.x, ears.y);
    const isThreatened =
      styleOf('camera') === 'scroll' || isBoulderChasing(world, ears) || isLavaChasing(world, ears);
    const isChased = this.chase.update(world, isThreatened) && !world.resource(Progress).won;

    if (flowAt(world, 'water', ears.x, ears.y)) return { ...CALM, mix: 'underwater' };
    if (styleOf('front')) return { ...CALM, mix: 'secret' };
    const swells = isChased || (isFighting && isBossOnLastPhase(world));
    const mix = swells ? 'chase' : 'normal';
    if (flowAt(world, 'wind', ears.x, ears.y)) return { mix, mood: 'wind' };
    return {
      mix,
      mood: this.heat.update(world, isLavaNear(world, ears))
        ? 'lava'
        : (styleOf('mood') ?? CALM.mood),
    };
  }

  private cueEffects(cues: readonly Cue[], listener: Point): SoundEffect[] {
    return cues.flatMap((cue) => {
      const effect = effectOf(cue, listener);
      if (!effect) return [];
      const isLanding = cue.name === 'land' && cue.kind === 'hero';
      const surface = isLanding && surfaceUnder(this.world, cue.entity);
      return surface ? { ...effect, patch: SURFACE_EFFECTS[surface].land } : effect;
    });
  }

  private stepEffects(listener: Point): SoundEffect[] {
    return this.footsteps.take(this.world).flatMap(({ entity, box }) => {
      const surface = surfaceUnder(this.world, entity);
      if (!surface) return [];
      const patch = SURFACE_EFFECTS[surface].step;
      return { patch, gain: 1, pan: panOf(box, listener), isBackground: true };
    });
  }
}

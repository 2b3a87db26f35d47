import type { Cue } from '../game/cues.ts';
import type { Point } from '../level/level.ts';
import { effectOf } from './effects/cue-effect.ts';
import { VoicePool } from './effects/voice-pool.ts';
import { Mixer } from './mixer.ts';
import { MusicPlayer } from './music/music-player.ts';
import { Synth } from './synth/synth.ts';
import type { Volumes } from './volumes.ts';

/** How often to call `update`. */
export const UPDATE_SECONDS = 0.05;
const FANFARE_SECONDS = 1.8;

/** Everything that makes sound in one audio context, live or offline. */
export class AudioEngine {
  readonly mixer: Mixer;
  readonly music: MusicPlayer;
  readonly voices: VoicePool;

  constructor(context: BaseAudioContext, volumes: Volumes) {
    const synth = new Synth(context);
    this.mixer = new Mixer(context, volumes);
    this.music = new MusicPlayer(synth, this.mixer);
    this.voices = new VoicePool(synth, this.mixer.effects);
  }

  playCues(cues: readonly Cue[], listener: Point): void {
    const effects = cues.flatMap((cue) => effectOf(cue, listener) ?? []);
    // Loudest first: of a row of blocks that all crumble at once, the nearest is the one heard.
    for (const effect of effects.sort((a, b) => b.gain - a.gain)) this.voices.play(effect);
    if (cues.some((cue) => cue.name === 'win')) this.music.duck(FANFARE_SECONDS);
  }

  update(): void {
    this.music.update();
    this.voices.update();
  }
}

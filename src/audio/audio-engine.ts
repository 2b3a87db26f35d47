import { Ambience } from './effects/ambience.ts';
import { VoicePool, type SoundEffect } from './effects/voice-pool.ts';
import { Mixer } from './mixer.ts';
import { MUSIC_MIXES } from './music/mixes.ts';
import { MusicPlayer } from './music/music-player.ts';
import type { Soundscape } from './soundscape.ts';
import { Synth } from './synth/synth.ts';
import type { Volumes } from './volumes.ts';

/** How often to call `update`. */
export const UPDATE_SECONDS = 0.05;

/** Distant and soft effects, and footsteps, leave the music alone. */
const isProminent = ({ gain, isBackground }: SoundEffect): boolean => gain >= 0.5 && !isBackground;

/** Everything that makes sound in one audio context, live or offline. */
export class AudioEngine {
  readonly mixer: Mixer;
  readonly music: MusicPlayer;
  private readonly voices: VoicePool;
  private readonly ambience: Ambience;

  constructor(context: BaseAudioContext, volumes: Volumes) {
    const synth = new Synth(context);
    this.mixer = new Mixer(context, volumes);
    this.music = new MusicPlayer(synth, this.mixer);
    this.voices = new VoicePool(synth, this.mixer.effects);
    this.ambience = new Ambience(synth, this.mixer.effects);
  }

  playEffects(effects: readonly SoundEffect[]): void {
    // Loudest first: of a row of blocks that all crumble at once, the nearest is the one heard.
    for (const effect of [...effects].sort((a, b) => b.gain - a.gain)) this.voices.play(effect);
    if (effects.some(isProminent)) this.mixer.dipMusic();
  }

  setSoundscape({ mix, mood }: Soundscape): void {
    this.music.setMix(MUSIC_MIXES[mix]);
    this.ambience.mood = mood;
  }

  update(): void {
    this.music.update();
    this.voices.update();
    this.ambience.update();
  }
}

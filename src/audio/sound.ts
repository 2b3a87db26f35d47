import type { TuneName } from '../level/level.ts';
import { AudioDevice } from './audio-device.ts';
import { INTERFACE_EFFECTS, type InterfaceSound } from './effects/interface.ts';
import type { SoundEffect } from './effects/voice-pool.ts';
import { AudioEngine, UPDATE_SECONDS } from './audio-engine.ts';
import { outputLatencyOf } from './latency.ts';
import { CALM, type Soundscape } from './soundscape.ts';
import type { Volumes } from './volumes.ts';

/** A paused game that nobody touches fades out and suspends the device, which costs even in silence. */
const IDLE = { afterMs: 15_000, fadeMs: 3000 };

const isSilent = ({ muted, master }: Volumes): boolean => muted || master === 0;

/**
 * All the game's sound; a page needs one. Every method is safe at any time. While nothing can be
 * heard, effects are dropped, and everything else is kept for later.
 */
export class Sound {
  private readonly device: AudioDevice;
  private opened: { context: AudioContext; engine: AudioEngine } | undefined;
  private timer: ReturnType<typeof setInterval> | undefined;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;
  private tune: TuneName = 'none';
  private soundscape = CALM;
  private paused = false;

  constructor(private volumes: Volumes) {
    this.device = new AudioDevice(isSilent(volumes), () => this.onDeviceChange());
  }

  setVolumes(volumes: Volumes): void {
    this.volumes = volumes;
    this.applyVolumes();
  }

  /** Cross-fades to a tune. If it is already playing it carries on, back at full speed. */
  playTune(tune: TuneName): void {
    this.tune = tune;
    void this.engine?.music.play(tune);
  }

  setSoundscape(soundscape: Soundscape): void {
    this.soundscape = soundscape;
    this.engine?.setSoundscape(soundscape);
  }

  /** Ducks the music. */
  setPaused(paused: boolean): void {
    this.paused = paused;
    this.engine?.mixer.setDucked(paused);
    this.applyVolumes();
  }

  /** Keeps the tune's bars in time with the beat blocks. Call every frame, after stepping. */
  keepTime(tick: number, speed = 1): void {
    this.engine?.music.keepTime(tick, speed, outputLatencyOf(this.device.running));
  }

  /** Turns the tune down for a while, to make way for a fanfare. */
  duckMusic(seconds: number): void {
    this.engine?.music.duck(seconds);
  }

  playEffects(effects: readonly SoundEffect[]): void {
    this.engine?.playEffects(effects);
  }

  playInterface(name: InterfaceSound): void {
    if (this.paused) this.applyVolumes();
    // A gamepad's buttons raise no event, so this is the only sign of that gesture.
    if (!this.device.running) this.device.wake();
    this.playEffects([{ patch: INTERFACE_EFFECTS[name], gain: 1, pan: 0 }]);
  }

  /** The engine, while it can be heard. */
  private get engine(): AudioEngine | undefined {
    const { opened } = this;
    return opened && opened.context === this.device.running ? opened.engine : undefined;
  }

  /** Applies the volumes, and if paused restarts the idle timer. */
  private applyVolumes(): void {
    this.opened?.engine.mixer.setVolumes(this.volumes);
    this.device.setSilent(isSilent(this.volumes));
    clearTimeout(this.idleTimer);
    if (this.paused) this.idleTimer = setTimeout(() => this.suspend(), IDLE.afterMs);
  }

  private suspend(): void {
    this.opened?.engine.mixer.fadeOut(IDLE.fadeMs / 1000);
    this.idleTimer = setTimeout(() => this.device.setSilent(true), IDLE.fadeMs);
  }

  private onDeviceChange(): void {
    const context = this.device.running;
    if (!context) {
      clearInterval(this.timer);
      this.timer = undefined;
      return;
    }
    if (context !== this.opened?.context) {
      this.opened = { context, engine: new AudioEngine(context, this.volumes) };
    }
    if (this.timer !== undefined) return;
    this.timer = setInterval(() => this.engine?.update(), UPDATE_SECONDS * 1000);
    this.playTune(this.tune);
    this.setSoundscape(this.soundscape);
    this.engine?.mixer.setDucked(this.paused);
  }
}

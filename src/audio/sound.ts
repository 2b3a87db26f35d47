import type { Cue } from '../game/cues.ts';
import { TUNES, type Point, type TuneName } from '../level/level.ts';
import { Device } from './device.ts';
import { INTERFACE_EFFECTS, type InterfaceSound } from './effects/interface.ts';
import { Studio, UPDATE_SECONDS } from './studio.ts';
import type { Volumes } from './volumes.ts';

/** A paused game that nobody touches fades out and rests the device, which costs even when quiet. */
const REST = { afterMs: 15_000, fadeMs: 3000 };

const isSilent = ({ muted, master }: Volumes): boolean => muted || master === 0;

/**
 * All the game's sound; a page needs one. Every method is safe at any time. While nothing can be
 * heard, effects are dropped, and the tune, the volumes and the pause are kept for later.
 */
export class Sound {
  private readonly device: Device;
  private opened: { context: AudioContext; studio: Studio } | undefined;
  private timer: ReturnType<typeof setInterval> | undefined;
  private restTimer: ReturnType<typeof setTimeout> | undefined;
  private tune: TuneName = 'none';
  private paused = false;

  constructor(private volumes: Volumes) {
    this.device = new Device(isSilent(volumes), () => this.followDevice());
  }

  setVolumes(volumes: Volumes): void {
    this.volumes = volumes;
    this.stir();
  }

  /** Cross-fades to a tune. If it is already playing it carries on, back at full speed. */
  playTune(tune: TuneName): void {
    this.tune = tune;
    this.studio?.jukebox.play(tune);
  }

  /** Ducks the music. */
  setPaused(paused: boolean): void {
    this.paused = paused;
    this.studio?.mixer.setDucked(paused);
    this.stir();
  }

  /** Keeps the tune's bars in time with the beat blocks. Call every frame, after stepping. */
  keepTime(tick: number, speed = 1): void {
    this.studio?.jukebox.keepTime(tick, speed, this.device.running?.outputLatency ?? 0);
  }

  /** Plays a frame's cues as heard from `listener`, in tiles. */
  playCues(cues: readonly Cue[], listener: Point): void {
    for (const { name, detail } of cues) {
      const tune = name === 'music' && TUNES.find((known) => known === detail);
      if (tune) this.playTune(tune);
    }
    this.studio?.playCues(cues, listener);
  }

  playInterface(name: InterfaceSound): void {
    if (this.paused) this.stir();
    // A gamepad's buttons raise no event, so this is the only sign of that gesture.
    if (!this.device.running) this.device.wake();
    this.studio?.voices.play({ patch: INTERFACE_EFFECTS[name], gain: 1, pan: 0 });
  }

  /** The studio, while it can be heard. */
  private get studio(): Studio | undefined {
    const { opened } = this;
    return opened && opened.context === this.device.running ? opened.studio : undefined;
  }

  /** Sounds as the volumes say, and if paused starts the wait for a rest afresh. */
  private stir(): void {
    this.opened?.studio.mixer.setVolumes(this.volumes);
    this.device.setSilent(isSilent(this.volumes));
    clearTimeout(this.restTimer);
    if (this.paused) this.restTimer = setTimeout(() => this.rest(), REST.afterMs);
  }

  private rest(): void {
    this.opened?.studio.mixer.fadeOut(REST.fadeMs / 1000);
    this.restTimer = setTimeout(() => this.device.setSilent(true), REST.fadeMs);
  }

  private followDevice(): void {
    const context = this.device.running;
    if (!context) {
      clearInterval(this.timer);
      this.timer = undefined;
      return;
    }
    if (context !== this.opened?.context) {
      this.opened = { context, studio: new Studio(context, this.volumes) };
    }
    if (this.timer !== undefined) return;
    this.timer = setInterval(() => this.studio?.update(), UPDATE_SECONDS * 1000);
    this.playTune(this.tune);
    this.studio?.mixer.setDucked(this.paused);
  }
}

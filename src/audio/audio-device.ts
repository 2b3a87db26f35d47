/** Browsers disagree on which of these may start audio. */
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend', 'click'];

/**
 * The page's audio context. It opens on the first gesture, sleeps while nobody could hear it, and
 * after any failure or interruption tries again on the next gesture.
 */
export class AudioDevice {
  private context: AudioContext | undefined;

  /** @param onChange Called whenever `running` may have changed. */
  constructor(
    private silent: boolean,
    private readonly onChange: () => void,
  ) {
    for (const gesture of GESTURES) {
      window.addEventListener(gesture, () => this.wake(), { capture: true, passive: true });
    }
    document.addEventListener('visibilitychange', () => this.resumeOrSuspend());
  }

  /** The context, while it can be heard. Anything played on a stopped one would pile up. */
  get running(): AudioContext | undefined {
    return this.wanted && this.context?.state === 'running' ? this.context : undefined;
  }

  setSilent(silent: boolean): void {
    const returns = this.silent && !silent;
    this.silent = silent;
    if (returns) this.wake();
    else this.resumeOrSuspend();
  }

  wake(): void {
    // Escape, or a finger that has not yet lifted, does not count as a gesture.
    const allowed = navigator.userActivation?.hasBeenActive ?? true;
    if (allowed && this.wanted && (!this.context || this.context.state === 'closed')) this.open();
    this.resumeOrSuspend();
  }

  private get wanted(): boolean {
    return !this.silent && !document.hidden;
  }

  private open(): void {
    try {
      this.context = new AudioContext();
    } catch {
      return; // No device, or no Web Audio: the game plays on in silence.
    }
    this.context.onstatechange = this.onChange;
  }

  private resumeOrSuspend(): void {
    const { context } = this;
    if (!context || context.state === 'closed') return;
    const change = this.wanted ? context.resume() : context.suspend();
    // A refusal needs no handling: the next gesture asks again.
    change.then(this.onChange, () => undefined);
  }
}

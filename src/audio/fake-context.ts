// For tests: enough of Web Audio to see what is played, when, and what is left connected.

class FakeParam {
  value = 0;
  cancelScheduledValues(): void {}
  setValueAtTime(): void {}
  linearRampToValueAtTime(): void {}
  exponentialRampToValueAtTime(): void {}
  setTargetAtTime(value: number): void {
    this.value = value;
  }
}

/** Any kind of node. */
class FakeNode {
  type = '';
  startTime = NaN;
  stopTime = Infinity;
  onended: (() => void) | undefined;
  readonly frequency = new FakeParam();
  readonly gain = new FakeParam();

  constructor(private readonly context: FakeContext) {
    for (const name of 'detune pan Q delayTime threshold knee ratio attack release'.split(' ')) {
      Object.assign(this, { [name]: new FakeParam() });
    }
  }

  connect<Target>(target: Target): Target {
    this.context.connected.add(this);
    return target;
  }

  disconnect(): void {
    this.context.connected.delete(this);
  }

  start(time: number): void {
    this.startTime = time;
    this.context.started.push(this);
  }

  stop(time: number): void {
    this.stopTime = time;
  }
}

export class FakeContext {
  readonly sampleRate = 48_000;
  readonly connected = new Set<FakeNode>();
  readonly started: FakeNode[] = [];
  currentTime = 0;
  state = 'suspended';
  onstatechange: (() => void) | undefined;

  readonly createGain = (): FakeNode => new FakeNode(this);
  readonly createOscillator = this.createGain;
  readonly createBufferSource = this.createGain;
  readonly createBiquadFilter = this.createGain;
  readonly createStereoPanner = this.createGain;
  readonly createDelay = this.createGain;
  readonly createDynamicsCompressor = this.createGain;
  readonly createWaveShaper = this.createGain;
  readonly createBuffer = (): object => ({ getChannelData: () => [] });
  readonly resume = async (): Promise<void> => this.become('running');
  readonly suspend = async (): Promise<void> => this.become('suspended');

  get asReal(): AudioContext {
    return this as unknown as AudioContext;
  }

  become(state: string): void {
    if (state === this.state) return;
    this.state = state;
    queueMicrotask(() => this.onstatechange?.());
  }

  advance(seconds: number): void {
    this.currentTime += seconds;
    for (const node of this.connected) if (node.stopTime <= this.currentTime) node.onended?.();
  }
}

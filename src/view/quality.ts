export const QUALITIES = ['auto', 'high', 'medium', 'low'] as const;
export type Quality = (typeof QUALITIES)[number];

export interface QualityStep {
  /** Pixels drawn per device pixel, each way. */
  readonly resolution: number;
  /** Weather, the backdrop's details and every particle. */
  readonly effects: boolean;
}

export const FIXED_STEPS = {
  high: { resolution: 1, effects: true },
  medium: { resolution: 0.7, effects: true },
  low: { resolution: 0.5, effects: false },
} as const satisfies Record<Exclude<Quality, 'auto'>, QualityStep>;

const STEPS: readonly QualityStep[] = [
  FIXED_STEPS.high,
  { resolution: 0.85, effects: true },
  FIXED_STEPS.medium,
  { resolution: 0.6, effects: true },
  { resolution: 0.5, effects: true },
  FIXED_STEPS.low,
];
const LOWEST = STEPS.length - 1;

/** Keeps the index of a step from one visit to the next. */
export interface QualityMemory {
  step: number;
}

/** Frames are judged in batches this long. */
const BATCH_MS = 300;
const MIN_BATCH_FRAMES = 5;
const SLOW_MS = 1000 / 55;
const SMOOTH_MS = 1000 / 58;
/** No screen is held to fewer than 30 frames a second. */
const LONGEST_CAP_MS = 1000 / 28;
/** Smooth batches before the first try of a better step. */
const PATIENCE = 14;
/** Batches for which a step must hold to be remembered. */
const SETTLED = 6;
/** Frame times this close count as the same. */
const TOLERANCE = 1.08;

/** The mean of all but the slowest fifth, so that one hitch is not taken for a slow machine. */
function typical(frames: readonly number[]): number {
  const kept = [...frames].sort((a, b) => a - b).slice(0, Math.ceil(frames.length * 0.8));
  return kept.reduce((sum, ms) => sum + ms, 0) / kept.length;
}

/**
 * Picks the best step that the machine draws smoothly. The screen's refresh hides any time to
 * spare, so the only way up is to try; each failed try makes the next wait four times as long.
 */
export class QualityGovernor {
  private index = 0;
  private batchesAtStep = 0;
  private frames: number[] = [];
  private elapsed = 0;
  private slowBatches = 0;
  private smoothBatches = 0;
  private patience = PATIENCE;
  private onTrial = false;
  /** The pace at the best step when it was last left. */
  private bestStepMs = Infinity;
  /** A pace that no step improves on, as when a battery saver holds the screen to 30 Hz. */
  private cappedMs = 0;

  constructor(private readonly memory: QualityMemory = { step: 0 }) {
    if (!STEPS[memory.step]) return;
    this.index = memory.step;
    // The step above has failed before.
    if (this.index > 0) this.patience *= 4;
  }

  get step(): QualityStep {
    return STEPS[this.index] ?? FIXED_STEPS.low;
  }

  /** Takes the time between two frames that were both drawn. */
  record(frameMs: number): void {
    this.frames.push(frameMs);
    this.elapsed += frameMs;
    if (this.elapsed < BATCH_MS || this.frames.length < MIN_BATCH_FRAMES) return;
    this.judge(typical(this.frames));
    this.frames = [];
    this.elapsed = 0;
  }

  private judge(pace: number): void {
    if (pace < SLOW_MS) this.cappedMs = 0;
    const slow = pace > Math.max(SLOW_MS, this.cappedMs * TOLERANCE);
    this.slowBatches = slow ? this.slowBatches + 1 : 0;
    this.smoothBatches = pace < SMOOTH_MS ? this.smoothBatches + 1 : 0;
    if (this.smoothBatches >= PATIENCE) this.onTrial = false;

    if (++this.batchesAtStep === SETTLED) this.memory.step = this.index;

    // Leaving a step that has been good takes two slow batches: a level's first moments are often uneven.
    const isProven = this.index === this.memory.step;
    if (this.slowBatches >= (isProven ? 2 : 1)) this.stepDown(pace);
    else if (this.index > 0 && this.smoothBatches >= this.patience) this.stepUp();
  }

  private stepDown(pace: number): void {
    if (this.onTrial) this.patience *= 4;
    const next = this.onTrial ? this.index + 1 : this.likelyStep(pace);
    this.onTrial = false;
    if (this.index === 0) this.bestStepMs = pace;

    const gainedNothing = pace * TOLERANCE > this.bestStepMs && pace < this.bestStepMs * TOLERANCE;
    if (this.index === LOWEST && gainedNothing && pace < LONGEST_CAP_MS) {
      this.cappedMs = pace;
      this.moveTo(0);
    } else {
      this.moveTo(Math.min(next, LOWEST));
    }
  }

  /** The first lower step that would be fast enough if time went by pixels. Effects are dropped last. */
  private likelyStep(pace: number): number {
    const perPixel = pace / this.step.resolution ** 2;
    const fits = STEPS.findIndex(({ resolution }) => perPixel * resolution ** 2 <= SLOW_MS);
    return Math.max(this.index + 1, fits < 0 ? LOWEST - 1 : fits);
  }

  private stepUp(): void {
    this.moveTo(this.index - 1);
    this.onTrial = true;
    this.smoothBatches = 0;
  }

  private moveTo(index: number): void {
    if (index !== this.index) this.batchesAtStep = 0;
    this.index = index;
  }
}

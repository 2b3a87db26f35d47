import { FACES } from './parts.ts';

/** Pip's posture in a state. Limbs swing about it in opposition, `rate` times a second. */
const STANDING = {
  face: FACES.calm,
  lean: 0,
  /** How far back he stands, to keep his nose out of a wall. */
  back: 0,
  rate: 0.6,
  bob: 0.8,
  /** An arm at 0 hangs down, and at -π/2 points forward. */
  nearArm: 0.5,
  farArm: -0.6,
  armSwing: 0.06,
  nearFootX: -10,
  nearFootY: 0,
  farFootX: 9,
  farFootY: 0,
  stride: 0,
  lift: 0,
  toe: 0,
  ears: 0,
  /** Whether the feet follow the slope. */
  planted: false,
};

export type Pose = typeof STANDING;

const pose = (changes: Partial<Pose>): Pose => ({ ...STANDING, ...changes });
const STEPPING = { nearFootX: -3, farFootX: 1, planted: true };
const ARMS_UP = { nearArm: 2.2, farArm: -2.3 };

export const IDLE = pose({ planted: true });

export const POSES = new Map(
  Object.entries({
    idle: IDLE,
    run: pose({
      ...STEPPING,
      lean: 0.16,
      rate: 3.6,
      bob: 2.5,
      armSwing: 1.15,
      stride: 18,
      lift: 12,
    }),
    skid: pose({
      face: FACES.startled,
      lean: -0.32,
      nearArm: 1.4,
      farArm: -1.8,
      nearFootX: 2,
      farFootX: 22,
      toe: -0.4,
      ears: 0.5,
      planted: true,
    }),
    rise: pose({
      face: FACES.eager,
      nearArm: 0.9,
      farArm: -2.2,
      nearFootY: 3,
      farFootX: 13,
      farFootY: -8,
      toe: 0.5,
    }),
    fall: pose({
      ...ARMS_UP,
      face: FACES.startled,
      lean: -0.05,
      rate: 5,
      bob: 0,
      armSwing: 0.25,
      nearFootX: -14,
      nearFootY: -3,
      farFootX: 13,
      stride: 2,
      toe: -0.2,
    }),
    'wall-slide': pose({
      face: FACES.set,
      lean: -0.14,
      rate: 9,
      bob: 0.4,
      nearArm: 1.2,
      farArm: -1.9,
      nearFootX: 16,
      nearFootY: 0,
      farFootX: 27,
      farFootY: -12,
      toe: -1.1,
    }),
    climb: pose({ ...ARMS_UP, rate: 2.6, bob: 1.5, armSwing: 0.45, lift: 12 }),
    swim: pose({
      lean: 0.5,
      rate: 1.8,
      bob: 1.5,
      nearArm: -0.6,
      farArm: -1.5,
      armSwing: 1,
      nearFootX: -20,
      farFootX: -10,
      nearFootY: -6,
      stride: 6,
      lift: 8,
      toe: 1.1,
      ears: -0.3,
    }),
    push: pose({
      face: FACES.strained,
      back: 10,
      lean: 0.2,
      rate: 2,
      bob: 1,
      nearArm: -1.6,
      farArm: -1.8,
      nearFootX: -12,
      farFootX: -2,
      stride: 9,
      lift: 6,
      ears: -0.4,
      planted: true,
    }),
    dash: pose({
      face: FACES.set,
      lean: 0.45,
      nearArm: 1.2,
      farArm: -2,
      nearFootX: -26,
      nearFootY: -10,
      farFootX: -12,
      farFootY: -3,
      toe: 1.1,
      ears: -0.5,
    }),
    dead: pose({
      ...ARMS_UP,
      face: FACES.out,
      rate: 7,
      armSwing: 0.3,
      nearFootX: -17,
      farFootX: 15,
      ears: -0.5,
    }),
    cheer: pose({
      ...ARMS_UP,
      face: FACES.joyful,
      rate: 3.6,
      armSwing: 0.3,
      nearFootX: -12,
      farFootX: 11,
    }),
  }),
);

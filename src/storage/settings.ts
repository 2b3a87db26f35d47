import * as v from 'valibot';
import { DEFAULT_VOLUMES } from '../audio/volumes.ts';
import { MAX_AIR_JUMPS, NO_ASSISTS, SLOWEST_SPEED } from '../game/assists.ts';
import {
  ACTIONS,
  completeControls,
  DEFAULT_BINDINGS,
  type Bindings,
  type BoundDevice,
} from '../input/bindings.ts';
import { between, Count } from './numbers.ts';

const { muted, ...volume } = DEFAULT_VOLUMES;

const Controls = v.object(
  v.entriesFromList(ACTIONS, v.optional(v.pipe(v.array(v.string()), v.nonEmpty()))),
);

const controlsOf = (
  device: BoundDevice,
): v.GenericSchema<Partial<Bindings[BoundDevice]>, Bindings[BoundDevice]> =>
  v.pipe(
    Controls,
    v.transform((saved) => completeControls(device, saved)),
  );

// Every field has a default, so a new setting needs no new save version.
const Settings = v.object({
  volume: v.optional(
    v.object({ master: between(0, 1), music: between(0, 1), effects: between(0, 1) }),
    volume,
  ),
  muted: v.optional(v.boolean(), muted),
  quality: v.optional(v.picklist(['auto', 'low', 'medium', 'high']), 'auto'),
  /** Times the usual size. */
  textSize: v.optional(between(0.5, 2), 1),
  /** Our own switch; the system's counts as well. */
  reducedMotion: v.optional(v.boolean(), false),
  ghost: v.optional(v.boolean(), true),
  assists: v.optional(
    v.object({
      speed: between(SLOWEST_SPEED, 1),
      invincible: v.boolean(),
      airJumps: v.pipe(Count, v.maxValue(MAX_AIR_JUMPS)),
    }),
    NO_ASSISTS,
  ),
  touch: v.optional(v.object({ size: between(0.5, 2), steerSide: v.picklist(['left', 'right']) }), {
    size: 1,
    steerSide: 'left',
  }),
  bindings: v.optional(
    v.object({ keyboard: controlsOf('keyboard'), gamepad: controlsOf('gamepad') }),
    DEFAULT_BINDINGS,
  ),
});
export type Settings = v.InferOutput<typeof Settings>;

export const SETTINGS = {
  schema: Settings,
  initial: v.parse(Settings, {}),
  merge: (_ours: Settings, theirs: Settings) => theirs,
};

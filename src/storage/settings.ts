import * as v from 'valibot';
import { DEFAULT_VOLUMES } from '../audio/volumes.ts';
import { MAX_AIR_JUMPS, NO_ASSISTS, SLOWEST_SPEED } from '../game/assists.ts';
import {
  ACTIONS,
  completeControls,
  DEFAULT_BINDINGS,
  type Bindings,
  type Scheme,
} from '../input/bindings.ts';
import { between, Count } from './numbers.ts';

const { muted, ...volume } = DEFAULT_VOLUMES;

const Controls = v.object(
  v.entriesFromList(ACTIONS, v.optional(v.pipe(v.array(v.string()), v.nonEmpty()))),
);

const controlsOf = (scheme: Scheme): v.GenericSchema<Partial<Bindings[Scheme]>, Bindings[Scheme]> =>
  v.pipe(
    Controls,
    v.transform((saved) => completeControls(scheme, saved)),
  );

const HERO_ASSISTS = {
  invincible: v.boolean(),
  airJumps: v.pipe(Count, v.maxValue(MAX_AIR_JUMPS)),
};

// Every field has a default, so a new setting needs no new save version.
const Settings = v.object({
  volume: v.optional(
    v.object({ master: between(0, 1), music: between(0, 1), effects: between(0, 1) }),
    volume,
  ),
  muted: v.optional(v.boolean(), muted),
  quality: v.optional(v.picklist(['auto', 'low', 'medium', 'high']), 'auto'),
  /** A tag such as `pt-BR`. Without one, or with one that we lack, it is the browser's. */
  language: v.optional(v.pipe(v.string(), v.maxLength(35))),
  /** Times the usual size. */
  textSize: v.optional(between(0.5, 2), 1),
  /** Our own switch; the system's counts as well. */
  reducedMotion: v.optional(v.boolean(), false),
  ghost: v.optional(v.boolean(), true),
  assists: v.optional(v.object({ speed: between(SLOWEST_SPEED, 1), ...HERO_ASSISTS }), NO_ASSISTS),
  /** Player two's. The speed is shared. */
  partnerAssists: v.optional(v.object(HERO_ASSISTS), { invincible: false, airJumps: 0 }),
  touch: v.optional(v.object({ size: between(0.5, 2), steerSide: v.picklist(['left', 'right']) }), {
    size: 1,
    steerSide: 'left',
  }),
  bindings: v.optional(
    v.object({
      keyboard: controlsOf('keyboard'),
      gamepad: controlsOf('gamepad'),
      leftKeys: v.optional(controlsOf('leftKeys'), DEFAULT_BINDINGS.leftKeys),
      rightKeys: v.optional(controlsOf('rightKeys'), DEFAULT_BINDINGS.rightKeys),
      partnerGamepad: v.optional(controlsOf('partnerGamepad'), DEFAULT_BINDINGS.partnerGamepad),
    }),
    DEFAULT_BINDINGS,
  ),
});
export type Settings = v.InferOutput<typeof Settings>;

export const SETTINGS = {
  schema: Settings,
  initial: v.parse(Settings, {}),
  merge: (_ours: Settings, theirs: Settings) => theirs,
};

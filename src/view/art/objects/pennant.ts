import { lerp } from '../../geometry.ts';
import type { PennantArt } from '../costume.ts';
import { figure } from '../figure.ts';
import type { Look, LookState } from '../look.ts';
import { clamp, ease, wave, wobble } from '../motion.ts';
import { CORAL, CREAM, GOLD, INK, VIOLET, WOOD } from '../palette.ts';
import { box, oval, star, type Path } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, limb, line, solid, sprite, type Sprite } from '../sprite.ts';

/** Pip's pennant, in his hand and out of it. In the game a shader draws the cloth. */

/** Half the pole's length. It is drawn round its middle, pointing right. */
const HALF = 62;
const POLE = sprite(
  limb(`M${-HALF} 0 L${HALF - 14} 0`, WOOD, 7),
  solid(`M${HALF - 18} -7 L${HALF + 6} 0 L${HALF - 18} 7 Z`, GOLD),
  solid(oval(-HALF, 0, 6), GOLD),
);

/** A cloth is drawn at the size of a flag's, and shown at this share of it. */
export const CLOTH_SCALE = 0.62;

export const TRIANGLE = 'M0 -44 Q60 -34 142 0 Q60 34 0 44 Z';

interface PennantDesign {
  readonly shape: Path;
  readonly colour: string;
  /** Of the hem, and of the canopy's sides. */
  readonly trim: string;
  /** Drawn round its middle, about 44 across. */
  readonly emblem: Sprite;
  /** On the cloth, in place of the emblem. */
  readonly pattern?: Sprite;
}

export function pennantOf({ shape, colour, trim, emblem, pattern }: PennantDesign): PennantArt {
  return {
    cloth: solid(
      shape,
      colour,
      pattern ?? figure((pen) => pen.stamp(emblem, 52, 0)),
      flat(box(0, -46, 16, 92), trim),
      line(shape, INK, 4),
    ),
    canopy: sprite(
      line('M-60 -8 L-14 34 M60 -8 L14 34', INK, 2.5),
      solid(
        'M-66 -8 Q-56 -56 0 -58 Q56 -56 66 -8 Q44 -22 22 -14 Q0 -26 -22 -14 Q-44 -22 -66 -8 Z',
        colour,
        flat(
          'M-70 0 L-70 -60 L-40 -60 Q-46 -30 -44 0 Z M70 0 L70 -60 L40 -60 Q46 -30 44 0 Z',
          trim,
        ),
        figure((pen) => pen.stamp(emblem, 0, -39, 0, 0.55)),
      ),
    ),
  };
}

const PLAIN = pennantOf({
  shape: TRIANGLE,
  colour: GOLD,
  trim: CREAM,
  emblem: flat(star(0, 1, 5, 22, 10), CORAL),
});

const PARTNERS = pennantOf({
  shape: TRIANGLE,
  colour: VIOLET,
  trim: CREAM,
  emblem: flat(oval(0, 0, 16), GOLD),
});

export const pennantWorn = ({ costume, player }: LookState): PennantArt =>
  costume?.pennant ?? (player === 1 ? PARTNERS : PLAIN);

/** Where the pole's middle is and how it is turned, and the same for the cloth. Facing right. */
export interface PennantPose {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly cloth?: {
    readonly x: number;
    readonly y: number;
    readonly angle: number;
    /** 1 if it flies to the right of the pole, and -1 if to the left. */
    readonly side: number;
    /** From 0, streaming, to 1, hanging limp. */
    readonly droop: number;
  };
}

/** With its point down and its cloth at the top. `lean` is clockwise. */
function upright(x: number, y: number, lean: number, side: number, droop: number): PennantPose {
  const up = HALF - 32;
  const cloth = {
    x: x + up * Math.sin(lean),
    y: y - up * Math.cos(lean),
    angle: lean,
    side,
    droop,
  };
  return { x, y, angle: Math.PI / 2 + lean, cloth };
}

/** Level, with its cloth hanging from the free end or trailing behind it. */
function level(tilt: number, trails: boolean): PennantPose {
  // It bends about its point.
  const [x, y] = [HALF - HALF * Math.cos(tilt), -10 - HALF * Math.sin(tilt)];
  const back = trails ? HALF - 2 : HALF - 32;
  const at = { x: x - back * Math.cos(tilt), y: y - back * Math.sin(tilt) };
  const cloth = trails
    ? { ...at, angle: 0, side: -1, droop: 0 }
    : { ...at, angle: Math.PI / 2 + tilt, side: 1, droop: 0 };
  return { x, y, angle: tilt, cloth };
}

/** Laid across a zip line, above the hero's head. */
const ON_CABLE: PennantPose = {
  x: 0,
  y: -100,
  angle: 0,
  cloth: { x: 2 - HALF, y: -100, angle: 0, side: -1, droop: 0 },
};

/** As the hero carries it: on his shoulder, streaming as he runs, or overhead as a sail. */
export function carriedPose({ state, driftX, driftY, facing, time }: LookState): PennantPose {
  if (state === 'glide') return { x: 0, y: -98, angle: 0 };
  if (state === 'zip') return ON_CABLE;
  const pace = clamp(Math.hypot(driftX, driftY) / 8);
  const lean = -0.2 - clamp(driftX * facing * 0.025, -0.15, 0.4) + 0.02 * wave(time, 0.6);
  return upright(-27 + 34 * lean, -72, lean, -1, 0.75 * (1 - pace));
}

/** The pose of the pennant as a thing of its own. It has none while it is carried. */
export function loosePose({
  state,
  age,
  sinceChange,
  previous,
  time,
}: LookState): PennantPose | undefined {
  switch (state) {
    case 'carried':
      return undefined;
    case 'thrown':
    case 'hooked':
      return level(0, true);
    case 'stuck':
      return level((previous === 'bent' ? 0.3 : 0.16) * wobble(sinceChange, 6), false);
    case 'bent':
      return level(-0.09 - 0.12 * Math.exp(-8 * age) * Math.abs(wave(age, 3)), false);
    case 'returning':
      return upright(0, -10, -22 * age, -1, 0);
    case 'dropped':
      return upright(0, -62, 0, -1, 0);
    case 'stolen':
      return upright(0, -92, 0.22 * wave(time, 2.5), -1, 0);
    case 'hoisted':
      return upright(0, lerp(-60, -312, ease(sinceChange, 0.8)), 0, 1, 0);
    case 'waiting':
      return upright(-14, -76 + 5 * wave(time, 0.6), 0.1, 1, 0);
    default:
      return upright(0, -54, 0.2 * wobble(sinceChange, 5), 1, 0.25);
  }
}

export function drawPennant(pen: Pen, { x, y, angle, cloth }: PennantPose, model: LookState): void {
  if (!cloth) {
    const open = ease(model.age, 0.16);
    pen
      .save()
      .move(x, y)
      .turn(clamp(model.driftX * model.facing * 0.02, -0.2, 0.2));
    pen.stamp(
      pennantWorn(model).canopy,
      0,
      0,
      0,
      lerp(0.3, 1, open),
      open * (1 + 0.25 * wobble(model.age) + 0.04 * wave(model.time, 3)) + 0.01,
    );
    pen.stamp(POLE, 0, -6).restore();
    return;
  }
  if (model.still)
    pen.stamp(
      pennantWorn(model).cloth,
      cloth.x,
      cloth.y,
      cloth.angle,
      CLOTH_SCALE * cloth.side,
      CLOTH_SCALE,
    );
  pen.stamp(POLE, x, y, angle);
}

export const pennant: Look = {
  states: ['waiting', 'thrown', 'stuck', 'bent', 'planted', 'returning', 'stolen', 'hoisted'],
  draw(pen, model) {
    const pose = loosePose(model);
    if (pose) drawPennant(pen, pose, model);
  },
};

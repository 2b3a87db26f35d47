import { lerp } from '../../geometry.ts';
import type { ScarfArt } from '../costume.ts';
import type { LookState } from '../look.ts';
import { clamp, wave } from '../motion.ts';
import { CORAL, CREAM, GOLD, INK, ORANGE, SKY, SLATE } from '../palette.ts';
import type { Path } from '../paths.ts';
import type { Pen } from '../pen.ts';
import { flat, line, OUTLINE, solid, sprite, type Sprite } from '../sprite.ts';

const LINKS = 7;
const LINK_LENGTH = 7.5;
const WIDTH = 9;
const LINK = `M0 0 L${LINK_LENGTH} 0`;
const INK_LINK = line(LINK, INK, WIDTH + 2 * OUTLINE);
const COLLAR = 'M-19 -5 Q0 0 19 -5 Q22 0 18 4 Q0 10 -18 4 Q-23 0 -19 -5 Z';
const SWALLOWTAIL = 'M0 -4.5 L15 -7 L10 0 L15 7 L0 4.5 Z';

interface ScarfDesign {
  readonly colour: string;
  readonly collarMarks?: readonly Sprite[];
  /** A colour for each link. */
  readonly links?: readonly string[];
  readonly tipShape?: Path;
  readonly tipColour?: string;
  readonly tipMark?: Sprite;
}

export const scarfOf = ({
  colour,
  collarMarks = [],
  links = Array<string>(LINKS).fill(colour),
  tipShape = SWALLOWTAIL,
  tipColour = colour,
  tipMark = flat('M0 -4.5 L4 -5 L4 5 L0 4.5 Z', CREAM),
}: ScarfDesign): ScarfArt => {
  // Links of one colour share a sprite, and so a place in the atlas.
  const sprites = new Map(links.map((each) => [each, line(LINK, each, WIDTH)]));
  return {
    collar: solid(COLLAR, colour, ...collarMarks),
    links: links.flatMap((each) => sprites.get(each) ?? []),
    tip: sprite(flat(tipShape, tipColour), tipMark),
    tipInk: line(tipShape, INK, 2 * OUTLINE),
  };
};

const PLAIN = {
  none: scarfOf({ colour: CORAL }),
  ready: scarfOf({ colour: GOLD }),
  spent: scarfOf({ colour: SLATE }),
};

const PARTNERS = { ...PLAIN, none: scarfOf({ colour: SKY }), ready: scarfOf({ colour: ORANGE }) };

const scarfWorn = ({ costume, dash, player }: LookState): ScarfArt =>
  costume?.scarf ?? (player === 1 ? PARTNERS : PLAIN)[dash];

/** Every scarf goes grey while the dash is spent. */
const penForScarf = (pen: Pen, { costume, dash }: LookState): Pen =>
  costume?.scarf && dash === 'spent' ? pen.save().tint(SLATE) : pen.save();

/** The first link follows the wind of now and the last that of a moment ago, so turns whip along it. */
function heading(model: LookState, along: number, links: number): number {
  // A long scarf hangs less steeply, to stay off the ground.
  const droop = (2.2 - 1.4 * along) * (LINKS / links) ** 2;
  const x = -lerp(model.vx, model.driftX, along) * model.facing - 2.4;
  const y = -lerp(model.vy, model.driftY, along) * 0.45 + droop;
  const gust = clamp(Math.hypot(model.driftX, model.driftY) / 9);
  const ripple = lerp(
    wave(model.time, 0.8, -along) * 0.35,
    wave(model.time, 4.5, -along) * 0.6,
    gust,
  );
  return Math.atan2(y, x) + ripple * (0.3 + along);
}

function trail(pen: Pen, model: LookState, { links, tip, tipInk }: ScarfArt, isInk: boolean): void {
  penForScarf(pen, model);
  links.forEach((link, i) => {
    const angle = heading(model, i / links.length, links.length);
    pen.stamp(isInk ? INK_LINK : link, 0, 0, angle);
    pen.move(Math.cos(angle) * LINK_LENGTH, Math.sin(angle) * LINK_LENGTH);
  });
  pen.stamp(isInk ? tipInk : tip, 0, 0, heading(model, 1, links.length)).restore();
}

/** All the ink goes down first, so the links share one outline. */
export function drawScarfTail(pen: Pen, model: LookState): void {
  trail(pen, model, scarfWorn(model), true);
  trail(pen, model, scarfWorn(model), false);
}

export function drawCollar(pen: Pen, model: LookState, y: number): void {
  penForScarf(pen, model).stamp(scarfWorn(model).collar, 0, y).restore();
}

import type { LookState } from '../look.ts';
import { clamp, lerp, wave } from '../motion.ts';
import { CORAL, CREAM, GOLD, INK, SLATE } from '../palette.ts';
import type { Pen } from '../pen.ts';
import { flat, line, OUTLINE, solid, sprite, type Sprite } from '../sprite.ts';

const LINKS = 7;
const LINK_LENGTH = 7.5;
const WIDTH = 9;
const LINK = `M0 0 L${LINK_LENGTH} 0`;
const TIP = 'M0 -4.5 L15 -7 L10 0 L15 7 L0 4.5 Z';
const INK_LINK = line(LINK, INK, WIDTH + 2 * OUTLINE);
const INK_TIP = line(TIP, INK, 2 * OUTLINE);

const scarfIn = (colour: string): Record<'collar' | 'link' | 'tip', Sprite> => ({
  collar: solid('M-19 -5 Q0 0 19 -5 Q22 0 18 4 Q0 10 -18 4 Q-23 0 -19 -5 Z', colour),
  link: line(LINK, colour, WIDTH),
  tip: sprite(flat(TIP, colour), flat('M0 -4.5 L4 -5 L4 5 L0 4.5 Z', CREAM)),
});

/** The scarf's colour says whether a dash is left. */
export const SCARVES = { none: scarfIn(CORAL), ready: scarfIn(GOLD), spent: scarfIn(SLATE) };

/** The first link follows the wind of now and the last that of a moment ago, so turns whip along it. */
function heading(model: LookState, link: number): number {
  const along = link / LINKS;
  const x = -lerp(model.vx, model.driftX, along) * model.facing - 2.4;
  const y = -lerp(model.vy, model.driftY, along) * 0.45 + 2.2 - 1.4 * along;
  const gust = clamp(Math.hypot(model.driftX, model.driftY) / 9);
  const ripple = lerp(
    wave(model.time, 0.8, -along) * 0.35,
    wave(model.time, 4.5, -along) * 0.6,
    gust,
  );
  return Math.atan2(y, x) + ripple * (0.3 + along);
}

function trail(pen: Pen, model: LookState, link: Sprite, tip: Sprite): void {
  pen.save();
  for (let i = 0; i < LINKS; i++) {
    const angle = heading(model, i);
    pen.stamp(link, 0, 0, angle);
    pen.move(Math.cos(angle) * LINK_LENGTH, Math.sin(angle) * LINK_LENGTH);
  }
  pen.stamp(tip, 0, 0, heading(model, LINKS)).restore();
}

/** All the ink goes down first, so the links share one outline. */
export function drawScarfTail(pen: Pen, model: LookState): void {
  const { link, tip } = SCARVES[model.dash];
  trail(pen, model, INK_LINK, INK_TIP);
  trail(pen, model, link, tip);
}

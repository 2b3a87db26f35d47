/** Runs in the browser, where there is a canvas to paint on. Each sheet is a PNG data URL. */
import { FRIEND_LOOKS } from '../../src/game/objects/friend.ts';
import { createContext } from '../../src/view/art/canvas.ts';
import { CHANNELS } from '../../src/view/art/channels.ts';
import { fetchLooks } from '../../src/view/art/late-looks.ts';
import { LOOKS } from '../../src/view/art/looks.ts';
import { INK } from '../../src/view/art/palette.ts';
import { figureOf, paintKind, pictureOf, type PictureState } from '../../src/view/art/picture.ts';
import { TILE } from '../../src/view/art/sprite.ts';

type SheetCell = PictureState & { kind: string; label: string };

/** Pixels of ground under each figure, which hold its label. */
const GROUND = 20;

const SPEEDS: Record<string, PictureState['model']> = {
  run: { vx: 9, driftX: 9 },
  dash: { vx: 20, driftX: 14 },
  rise: { vx: 5, driftX: 5, vy: -12, driftY: -8 },
  fall: { vy: 14, driftY: 10 },
  climb: { vy: -4, driftY: -4 },
};

const VARIANTS: SheetCell[] = [
  { kind: 'hero', label: 'hero landing', model: { driftY: 14 } },
  { kind: 'hero', label: 'hero on a slope', model: { angle: -Math.PI / 4 } },
  { kind: 'hero', label: 'hero blinking', time: 3.2, facing: -1 },
  {
    kind: 'hero',
    label: 'hero powered',
    model: { highJump: true, doubleJump: true, dash: 'ready' },
  },
  { kind: 'walker', label: 'walker tinted', fields: { tint: '#ff6b6b' } },
  { kind: 'charger', label: 'charger tinted', fields: { tint: '#74c0fc' } },
  ...FRIEND_LOOKS.map((look) => ({ kind: 'friend', label: look, fields: { look } })),
  ...CHANNELS.map(({ name }) => ({ kind: 'gate', label: name, fields: { channel: name } })),
];

/** A figure too large for its cell, such as a boss, is drawn at a half or a third of the size. */
function tileFor(kind: string, tile: number, side: number): number {
  const { top } = figureOf(kind).bounds();
  return tile / Math.max(Math.ceil((-top * tile) / TILE / side), 1);
}

/** Every look in every state, or only the kinds named. */
export async function contactSheet(kinds: string[], tile: number): Promise<string> {
  await fetchLooks();
  const poses = [...LOOKS].flatMap(([kind, { states = [''] }]) =>
    states.map((state) => ({ kind, state, label: `${kind} ${state}`, model: SPEEDS[state] })),
  );
  const cells: SheetCell[] = [...poses, ...VARIANTS].filter(
    ({ kind }) => kinds.length === 0 || kinds.includes(kind),
  );
  const side = tile * 1.8;
  const columns = Math.ceil(Math.sqrt(cells.length * 1.5));
  const context = createContext(columns * side, Math.ceil(cells.length / columns) * side);
  context.font = '13px sans-serif';
  context.textAlign = 'center';
  cells.forEach(({ kind, label, ...pose }, i) => {
    const [left, top] = [(i % columns) * side, Math.floor(i / columns) * side];
    const [x, y] = [left + side / 2, top + side - GROUND];
    context.fillStyle = i % 2 ? '#bfe6f7' : '#aedcf2';
    context.fillRect(left, top, side, side);
    context.fillStyle = '#8fcf7a';
    context.fillRect(left, y, side, GROUND);
    paintKind(context, kind, {
      x,
      y,
      tile: tileFor(kind, tile, side),
      time: 0.07,
      ...pose,
    });
    context.fillStyle = INK;
    context.fillText(label, x, y + 15);
  });
  return context.canvas.toDataURL();
}

export function tileset(kinds: string[], size: number, columns: number): string {
  const context = createContext(columns * size, Math.ceil(kinds.length / columns) * size);
  kinds.forEach((kind, i) => {
    context.drawImage(
      pictureOf(kind, { size }),
      (i % columns) * size,
      Math.floor(i / columns) * size,
    );
  });
  return context.canvas.toDataURL();
}

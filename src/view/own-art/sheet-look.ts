import type { SpriteSheet } from '../../level/level.ts';
import type { Look, LookState } from '../art/look.ts';
import { lookOf } from '../art/looks.ts';
import { clamp, shiver } from '../art/motion.ts';
import { carriedPose, drawPennant } from '../art/objects/pennant.ts';
import type { Crop } from '../art/painter.ts';
import type { Pen } from '../art/pen.ts';
import { TILE, type Sprite } from '../art/sprite.ts';
import type { Size } from '../geometry.ts';

/** A frame no taller than this is pixel art, and is not smoothed. */
const TALLEST_PIXEL_ART = 64;
const MAX_FRAMES = 512;

/** A state with no frames of its own borrows those of the first of these that has some. */
// prettier-ignore
const STAND_INS: Readonly<Record<string, readonly string[]>> = {
  rise: ['jump', 'fall'], fall: ['jump', 'rise'], glide: ['fall', 'jump'], 'wall-slide': ['fall', 'jump'],
  blast: ['rise', 'jump'], cheer: ['rise', 'jump'], zip: ['climb', 'jump'], swing: ['climb', 'jump'],
  run: ['walk'], skid: ['run', 'walk'], push: ['run', 'walk'], dash: ['run', 'walk'], swim: ['run', 'walk'],
  walk: ['run'], attack: ['run', 'walk'],
};

const OUT_OF_SIGHT = ['hidden', 'broken', 'barrel'];
const INACTIVE = ['open', 'gone', 'off', 'furled'];

/** A sheet's frames, in reading order. Without a size, they are squares in a row, or else one. */
export function cutSheet({ frame }: SpriteSheet, image: Size): Crop[] {
  const isStrip = image.width % image.height === 0;
  const wanted = frame ?? { width: isStrip ? image.height : image.width, height: image.height };
  const [width, height] = [
    Math.min(wanted.width, image.width),
    Math.min(wanted.height, image.height),
  ];
  const columns = Math.floor(image.width / width);
  const count = Math.min(columns * Math.floor(image.height / height), MAX_FRAMES);
  return Array.from({ length: count }, (_, index) => ({
    x: (index % columns) * width,
    y: Math.floor(index / columns) * height,
    width,
    height,
    isSmooth: height > TALLEST_PIXEL_ART,
  }));
}

/** The frames of a state: its own, a stand-in's, the idle ones, the first that are named, or all. */
function rangeOf({ states }: SpriteSheet, state: string): readonly [number, number] {
  const named = [state, ...(STAND_INS[state] ?? []), 'idle'].find((name) =>
    Object.hasOwn(states, name),
  );
  return (named ? states[named] : Object.values(states)[0]) ?? [0, Infinity];
}

/** Shows a state that has no frames of its own, where a player must be able to tell it. */
function suggestState(pen: Pen, kind: string, { state, age, time }: LookState): void {
  if (kind === 'switch' || kind === 'plate') pen.scale(1, state === 'on' ? 0.5 : 1);
  else if (INACTIVE.includes(state)) pen.fade(0.3);
  else if (state === 'warn') pen.move(shiver(time, 0), 0).flash(0.3);
  else if (state === 'stun') pen.flash(0.4);
  else if (state === 'squashed') pen.scale(1, 0.3);
  else if (state === 'dead')
    pen
      .fade(clamp(1 - 2.5 * age))
      .move(0, -200 * age)
      .flash(0.5);
}

/** Draws a kind from a maker's sheet. What is several cells long gets a frame in each. */
export function sheetLook(sheet: SpriteSheet, image: HTMLImageElement): Look {
  const { kind, size, fps, states } = sheet;
  const ours = lookOf(kind);
  const turns = ours.isObject || kind === 'crawler';
  const frames = cutSheet(sheet, image).map((crop): Sprite => {
    const [width, height] = [(size * TILE * crop.width) / crop.height, size * TILE];
    return {
      bounds: () => ({ left: -width / 2, top: -height / 2, right: width / 2, bottom: height / 2 }),
      paint: (painter) => painter.image(image, width, height, crop),
    };
  });

  return {
    ...ours,
    draw(pen, model) {
      const { state, columns, rows } = model;
      const hasOwn = Object.hasOwn(states, state);
      if (!hasOwn && OUT_OF_SIGHT.includes(state)) return;
      if (model.carries && state !== 'dead') drawPennant(pen, carriedPose(model), model);
      if (!hasOwn) suggestState(pen, kind, model);

      const [first = 0, last = 0] = rangeOf(sheet, state).map((at) =>
        Math.min(at, frames.length - 1),
      );
      const frame = frames[first + (Math.floor(model.time * fps) % (last - first + 1))];
      if (!frame) return;
      for (let cell = 0; cell < columns * rows; cell++) {
        const x = ((cell % columns) - (columns - 1) / 2) * TILE;
        const y = -Math.floor(cell / columns) * TILE - (size * TILE) / 2;
        pen.stamp(frame, x, y, turns ? model.angle : 0, sheet.facing === 'left' ? -1 : 1, 1);
      }
    },
  };
}

import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Outfit } from '../../replay/outfit.ts';
import { isMotionReduced } from '../../ui/motion.ts';
import type { LookState } from '../../view/art/look.ts';
import { costumeOf } from '../../view/art/outfits/costume-of.ts';
import { paintKind } from '../../view/art/picture.ts';

/** In pixels of the canvas, which CSS scales to fit. */
const CANVAS = { width: 480, height: 400, tile: 190, x: 300, y: 372 };
const PICTURES_PER_SECOND = 30;

/** What he does, over and over, to show each thing off. */
const ROUTINE: readonly { seconds: number; model: Partial<LookState> }[] = [
  { seconds: 2.4, model: { state: 'run', vx: 8, driftX: 8 } },
  { seconds: 1.6, model: { state: 'idle' } },
  { seconds: 1.6, model: { state: 'glide', vx: 6, driftX: 6 } },
];
const ROUTINE_SECONDS = ROUTINE.reduce((sum, { seconds }) => sum + seconds, 0);
/** Tiles above the ground at which he glides. */
const GLIDE_HEIGHT = 0.2;

function poseAt(time: number): Partial<LookState> {
  let age = time % ROUTINE_SECONDS;
  for (const { seconds, model } of ROUTINE) {
    if (age < seconds) return { ...model, age };
    age -= seconds;
  }
  return {};
}

/** Pip in an outfit, drawn by the game's own look. He starts again whenever it changes. */
export function Preview({ outfit, label }: { outfit: Outfit; label: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, tile, x, y } = CANVAS;
  useEffect(() => {
    const context = canvas.current?.getContext('2d');
    if (!context) return;
    const [costume, began] = [costumeOf(outfit), performance.now()];
    const paint = (): void => {
      const time = (performance.now() - began) / 1000;
      const model = { ...poseAt(time), costume, carries: true };
      const lift = model.state === 'glide' ? Math.min(GLIDE_HEIGHT, model.age ?? 0) : 0;
      context.clearRect(0, 0, width, height);
      paintKind(context, 'hero', { x, y: y - lift * tile, tile, time, model });
    };
    paint();
    if (isMotionReduced()) return;
    const timer = setInterval(paint, 1000 / PICTURES_PER_SECOND);
    return () => clearInterval(timer);
  }, [outfit.scarf, outfit.hat, outfit.pennant]);
  return <canvas ref={canvas} width={width} height={height} role="img" aria-label={label} />;
}

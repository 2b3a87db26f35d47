import type { Crop, Matrix, Offset, Painter } from './painter.ts';
import type { Path } from './paths.ts';

/** Never read its pixels back: a browser that resists fingerprinting gives noise instead. */
export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // This keeps it off the GPU, where each small drawing would stall the frame.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no 2D canvas.');
  return context;
}

export class CanvasPainter implements Painter {
  /** A shaded shape uses its path six times. */
  private readonly parsed = new Map<Path, Path2D>();

  constructor(private readonly context: CanvasRenderingContext2D) {}

  fill(path: Path, colour: string, offset?: Offset): void {
    this.context.fillStyle = colour;
    this.context.fill(this.parse(path, offset));
  }

  stroke(path: Path, colour: string, width: number): void {
    const { context } = this;
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.lineCap = context.lineJoin = 'round';
    context.stroke(this.parse(path));
  }

  image(image: HTMLImageElement, width: number, height: number, crop?: Crop): void {
    const part = crop ?? { x: 0, y: 0, width: image.width, height: image.height, isSmooth: true };
    this.context.imageSmoothingEnabled = part.isSmooth;
    this.context.imageSmoothingQuality = 'high';
    this.context.drawImage(
      image,
      part.x,
      part.y,
      part.width,
      part.height,
      -width / 2,
      -height / 2,
      width,
      height,
    );
  }

  clip(path: Path, paint: () => void, offset?: Offset): void {
    this.context.save();
    this.context.clip(this.parse(path, offset));
    paint();
    this.context.restore();
  }

  silhouette(colour: string, paint: () => void): void {
    const { context } = this;
    paint();
    context.save();
    context.resetTransform();
    context.globalCompositeOperation = 'source-in';
    context.fillStyle = colour;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.restore();
  }

  transform({ a, b, c, d, e, f }: Matrix, alpha: number, paint: () => void): void {
    this.context.save();
    this.context.transform(a, b, c, d, e, f);
    this.context.globalAlpha *= alpha;
    paint();
    this.context.restore();
  }

  private parse(path: Path, offset?: Offset): Path2D {
    const shape = this.parsed.get(path) ?? new Path2D(path);
    this.parsed.set(path, shape);
    if (!offset) return shape;
    const moved = new Path2D();
    moved.addPath(shape, { e: offset.x, f: offset.y });
    return moved;
  }
}

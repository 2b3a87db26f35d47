import type { Path } from './paths.ts';

export type Matrix = Readonly<Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>>;

export interface Offset {
  readonly x: number;
  readonly y: number;
}

/** A part of an image, in its pixels. */
export interface Crop extends Offset {
  readonly width: number;
  readonly height: number;
  readonly isSmooth: boolean;
}

/** What a sprite is painted with: a canvas for the GPU, or SVG for the page. */
export interface Painter {
  fill(path: Path, colour: string, offset?: Offset): void;
  /** With round ends and corners. */
  stroke(path: Path, colour: string, width: number): void;
  /** Centred on the origin. Only a canvas can crop it. */
  image(image: HTMLImageElement, width: number, height: number, crop?: Crop): void;
  /** Runs `paint`, and shows only what falls inside the path. */
  clip(path: Path, paint: () => void, offset?: Offset): void;
  /** Runs `paint`, all in one colour. Nothing else may be painted beside it. */
  silhouette(colour: string, paint: () => void): void;
  /** Runs `paint`, moved and faded. */
  transform(matrix: Matrix, alpha: number, paint: () => void): void;
}

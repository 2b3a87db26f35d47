/** What a map's editor draws, in the map's pixels. Like `SourceLevel`, it knows no file format. */
import { measureImage, type MeasuredImage } from '../../artwork/image.ts';
import { InputError, orRefusal, quote } from '../../level/input-error.ts';
import type { Point } from '../../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { fileNameOf, type FileSet } from '../file-set.ts';
import type { Polygon } from '../geometry.ts';

export interface SourceImage extends MeasuredImage {
  /** A colour that stands for no colour. */
  readonly transparent?: string;
}

export interface SourceFrame extends Point {
  readonly image: SourceImage;
  readonly width: number;
  readonly height: number;
  readonly milliseconds?: number;
}

/** A part of an image, or several in turn. */
export interface Drawing {
  readonly frames: readonly SourceFrame[];
  /** Where its corners go, clockwise from its top left, relative to each stamp. */
  readonly quad: Polygon;
  readonly opacity?: number;
}

export interface Stamp extends Point {
  readonly drawing: Drawing;
}

export interface DrawnLayer {
  readonly name: string;
  /** From back to front. */
  readonly stamps: readonly Stamp[];
  readonly opacity: number;
  readonly tint?: string;
  readonly parallax?: { readonly factor: Point; readonly origin: Point };
  readonly repeat?: Point;
}

export interface SourceArt {
  readonly background?: string;
  /** From back to front. */
  readonly layers: readonly DrawnLayer[];
  /** The names of the layers that are nothing but pictures, whether or not those came. */
  readonly pictureLayers: readonly string[];
  /** The names of the pictures that did not come with the map. */
  readonly missing: readonly string[];
  /** Why others cannot be used. */
  readonly faults: readonly string[];
}

/** The images of one map. None of them is needed, so trouble with one is only noted. */
export class SourceImages {
  private readonly missing = new Set<string>();
  private readonly faults = new Set<string>();
  private readonly images = new Map<string, SourceImage | undefined>();

  constructor(readonly files: FileSet) {}

  find(path: string, transparent?: string): SourceImage | undefined {
    const key = `${transparent} ${path}`;
    if (!this.images.has(key)) {
      const image = this.read(path);
      this.images.set(key, image && { ...image, transparent });
    }
    return this.images.get(key);
  }

  toArt(drawn: Omit<SourceArt, 'missing' | 'faults'>): SourceArt {
    return { ...drawn, missing: [...this.missing], faults: [...this.faults] };
  }

  private read(path: string): MeasuredImage | undefined {
    const image = orRefusal(() => {
      const file = this.files.find(path);
      return file && measureImage(file.bytes);
    });
    if (!image) return void this.missing.add(fileNameOf(path));
    if (!(image instanceof InputError)) return image;
    this.faults.add(
      NOTES.warnings.pictureRefused({ name: quote(fileNameOf(path)), error: image.message }),
    );
    return undefined;
  }
}

/** Gives `#rrggbb` for that, for `rrggbb`, and for Tiled's `#aarrggbb`. */
export const colourOf = (text: string | undefined): string | undefined =>
  /^#?([\da-f]{2})?[\da-f]{6}$/i.test(text ?? '') ? `#${text?.slice(-6)}` : undefined;

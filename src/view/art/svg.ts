import type { Rect } from '../geometry.ts';
import type { Matrix, Offset, Painter } from './painter.ts';
import type { Path } from './paths.ts';

const shapeOf = (path: Path, offset?: Offset): string =>
  `d="${path}"${offset ? ` transform="translate(${offset.x} ${offset.y})"` : ''}`;

/** Makes an image for the page, which is sharp at any size and needs no canvas to be read back. */
export class SvgPainter implements Painter {
  private readonly markup: string[] = [];

  fill(path: Path, colour: string, offset?: Offset): void {
    this.markup.push(`<path ${shapeOf(path, offset)} fill="${colour}"/>`);
  }

  stroke(path: Path, colour: string, width: number): void {
    this.markup.push(`<path ${shapeOf(path)} stroke="${colour}" stroke-width="${width}"/>`);
  }

  image({ src }: HTMLImageElement, width: number, height: number): void {
    const box = `x="${-width / 2}" y="${-height / 2}" width="${width}" height="${height}"`;
    this.markup.push(`<image href="${src}" ${box}/>`);
  }

  clip(path: Path, paint: () => void, offset?: Offset): void {
    const id = `clip-${this.markup.length}`;
    this.markup.push(`<clipPath id="${id}"><path ${shapeOf(path, offset)}/></clipPath>`);
    this.group(`clip-path="url(#${id})"`, paint);
  }

  silhouette(colour: string, paint: () => void): void {
    const id = `filter-${this.markup.length}`;
    const flood = `<feFlood flood-color="${colour}"/><feComposite in2="SourceAlpha" operator="in"/>`;
    this.markup.push(`<filter id="${id}">${flood}</filter>`);
    this.group(`filter="url(#${id})"`, paint);
  }

  transform({ a, b, c, d, e, f }: Matrix, alpha: number, paint: () => void): void {
    this.group(`transform="matrix(${[a, b, c, d, e, f].join(' ')})" opacity="${alpha}"`, paint);
  }

  /** A data URL of what has been painted inside `frame`. */
  toUrl({ left, top, right, bottom }: Rect): string {
    const viewBox = `viewBox="${left} ${top} ${right - left} ${bottom - top}"`;
    const pen = 'fill="none" stroke-linecap="round" stroke-linejoin="round"';
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${viewBox} ${pen}>${this.markup.join('')}</svg>`;
    return `data:image/svg+xml,${encodeURIComponent(svg)}`;
  }

  private group(attributes: string, paint: () => void): void {
    this.markup.push(`<g ${attributes}>`);
    paint();
    this.markup.push('</g>');
  }
}

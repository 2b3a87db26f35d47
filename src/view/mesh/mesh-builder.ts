import { lerp } from '../geometry.ts';
import type { Colour } from './colour.ts';
import { Triangles } from './triangles.ts';

export type Vec2 = readonly [x: number, y: number];
/** One colour, or one for each height. */
type Paint = Colour | ((y: number) => Colour);
export type Corner = readonly [x: number, y: number, colour: Colour];

/** A point on a stroke: its middle, the way across it (longer than 1 at a mitre), and half its width. */
export type Rib = readonly [x: number, y: number, acrossX: number, acrossY: number, radius: number];

/** Reads points written as in an SVG polygon: `0,0 1,0 1,1`. */
export const points = (text: string): Vec2[] =>
  text.split(' ').map((pair) => {
    const [x = 0, y = 0] = pair.split(',').map(Number);
    return [x, y];
  });

/** A list of points, or the text that `points` reads. */
type PointsOrPath = readonly Vec2[] | string;
const pointsOf = (path: PointsOrPath): readonly Vec2[] =>
  typeof path === 'string' ? points(path) : path;

const ORIGIN = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

/** How shapes move. The vertex shader does the moving, so it costs no script. */
interface VertexStyle {
  readonly opacity: number;
  /** The whole shape swings this far. */
  readonly bob: Vec2;
  /** Sideways swing per unit of height, as of a stalk. */
  readonly bend: number;
  /** Upward swing per unit of width, as of a wing. */
  readonly flap: number;
  readonly swingsPerSecond: number;
  /** The shape fades in, goes this far, fades out and starts over. */
  readonly travel: Vec2;
  readonly tripsPerSecond: number;
  /** From 0 to 1. */
  readonly phase: number;
  /** From 0 to 1: how far it keeps its own colour, whatever the mood. */
  readonly emissive: number;
  /** Of the backdrop, whose bands are drawn together. */
  readonly band: number;
  readonly spin?: { readonly pivot: Vec2; readonly turn: number; readonly turnsPerSecond: number };
}

const AT_REST: VertexStyle = {
  opacity: 1,
  bob: [0, 0],
  bend: 0,
  flap: 0,
  swingsPerSecond: 0.4,
  travel: [0, 0],
  tripsPerSecond: 0,
  phase: 0,
  emissive: 0,
  band: 0,
};

/** Radii that the shader reads as "no outline to smooth" and "fade from the middle out". */
const HARD = 10;
const SOFT = 0;

/** The u and v of the corners that hold an oval. Without a GPU, a triangle costs as much as 100 pixels. */
const SQUARE = points('-1,-1 1,-1 -1,1 1,1');
const HALF_SQUARE = points('-1,-1 1,-1 -1,0 1,0');
const TRIANGLE = points('0,-2 1.733,1 -1.733,1');
/** The radius up to which an oval is one triangle. */
const SMALL = 0.2;

/**
 * Draws vector shapes as triangles. Each vertex knows how far it is from its shape's outline, so
 * the shader smooths edges by exactly one pixel at any zoom, and a perfect circle is one quad.
 */
export class MeshBuilder {
  constructor(
    readonly triangles = new Triangles(),
    private readonly place = ORIGIN,
    private readonly style = AT_REST,
  ) {}

  /** The same mesh, with its origin moved. A negative scale mirrors. */
  at(x: number, y: number, scaleX = 1, scaleY = Math.abs(scaleX)): MeshBuilder {
    const { place } = this;
    const moved = {
      x: place.x + x * place.scaleX,
      y: place.y + y * place.scaleY,
      scaleX: place.scaleX * scaleX,
      scaleY: place.scaleY * scaleY,
    };
    return new MeshBuilder(this.triangles, moved, this.style);
  }

  with(changes: Partial<VertexStyle>): MeshBuilder {
    return new MeshBuilder(this.triangles, this.place, { ...this.style, ...changes });
  }

  faded(share: number): MeshBuilder {
    return this.with({ opacity: this.style.opacity * share });
  }

  /** The same mesh, turned clockwise about its origin, and perhaps still turning. */
  turned(turn: number, turnsPerSecond = 0): MeshBuilder {
    return this.with({ spin: { pivot: [this.place.x, this.place.y], turn, turnsPerSecond } });
  }

  /** A convex polygon with hard edges, so that neighbours meet without a seam. */
  patch(corners: readonly Corner[]): void {
    const first = this.triangles.vertexCount;
    for (const [x, y, colour] of corners) this.vertex(x, y, 0, 0, 0, 0, HARD, colour);
    for (let i = 2; i < corners.length; i++) {
      this.triangles.indices.push(first, first + i - 1, first + i);
    }
  }

  /** A patch that fades from the top down, if given two colours. */
  box(
    left: number,
    top: number,
    right: number,
    bottom: number,
    upper: Colour,
    lower = upper,
  ): void {
    this.patch([
      [left, top, upper],
      [right, top, upper],
      [right, bottom, lower],
      [left, bottom, lower],
    ]);
  }

  /** A box that fades to nothing from one height to another. */
  fade(left: number, right: number, from: number, to: number, colour: Colour): void {
    for (const x of [left, right]) {
      this.vertex(x, from, 0, 0, 0, 0, SOFT, colour);
      this.vertex(x, to, 0, 0, 0, 1, SOFT, colour);
    }
    this.joinLastFour();
  }

  /** A rectangle with smooth long sides. */
  rect(left: number, top: number, right: number, bottom: number, colour: Colour): void {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const [halfWidth, halfHeight] = [Math.abs(right - x), Math.abs(bottom - y)];
    const ribs: Rib[] =
      halfWidth > halfHeight
        ? [left, right].map((end) => [end, y, 0, 1, halfHeight])
        : [top, bottom].map((end) => [x, end, 1, 0, halfWidth]);
    this.ribbon(ribs, colour);
  }

  /** A straight stroke. */
  segment(
    fromX: number,
    fromY: number,
    toX: number,
    toY: number,
    width: number,
    colour: Colour,
  ): void {
    const length = Math.hypot(toX - fromX, toY - fromY) || 1;
    const [acrossX, acrossY] = [(toY - fromY) / length, (fromX - toX) / length];
    const rib = (x: number, y: number): Rib => [x, y, acrossX, acrossY, width / 2];
    this.ribbon([rib(fromX, fromY), rib(toX, toY)], colour);
  }

  /** A stroke round a circle, between two turns clockwise from straight up. */
  arc(x: number, y: number, radius: number, width: number, colour: Colour, from = 0, to = 1): void {
    const steps = Math.ceil(Math.abs(to - from) * Math.min(16 + radius * 8, 64));
    const ribs = Array.from({ length: steps + 1 }, (_, i): Rib => {
      const angle = lerp(from, to, i / steps) * Math.PI * 2;
      const [outX, outY] = [Math.sin(angle), -Math.cos(angle)];
      return [x + outX * radius, y + outY * radius, outX, outY, width / 2];
    });
    this.ribbon(ribs, colour);
  }

  disc(x: number, y: number, radius: number, colour: Colour): void {
    this.oval(x, y, radius, radius, colour);
  }

  oval(x: number, y: number, radiusX: number, radiusY: number, colour: Colour, turn = 0): void {
    const size = Math.max(radiusX, radiusY) * Math.abs(this.place.scaleY);
    // A wing bends by its corners.
    const hull = size <= SMALL && this.style.flap === 0 ? TRIANGLE : SQUARE;
    this.round(x, y, radiusX, radiusY, turn, Math.min(radiusX, radiusY), colour, hull);
  }

  /** The upper half of an oval. */
  dome(x: number, y: number, radiusX: number, radiusY: number, colour: Colour): void {
    this.round(x, y, radiusX, radiusY, 0, Math.min(radiusX, radiusY), colour, HALF_SQUARE);
  }

  glow(x: number, y: number, radiusX: number, radiusY: number, colour: Colour, turn = 0): void {
    this.with({ emissive: 1 }).round(x, y, radiusX, radiusY, turn, SOFT, colour, SQUARE);
  }

  /** A polygon whose every corner can be seen from the mean of its corners. */
  shape(outline: PointsOrPath, colour: Colour): void {
    const corners = pointsOf(outline);
    const x = corners.reduce((sum, corner) => sum + corner[0], 0) / corners.length;
    const y = corners.reduce((sum, corner) => sum + corner[1], 0) / corners.length;
    corners.forEach(([fromX, fromY], i) => {
      const [toX, toY] = corners[(i + 1) % corners.length] ?? [fromX, fromY];
      const area = Math.abs((fromX - x) * (toY - y) - (fromY - y) * (toX - x));
      const radius = area / Math.hypot(toX - fromX, toY - fromY);
      const hub = this.triangles.vertexCount;
      this.vertex(x, y, 0, 0, 0, 0, radius, colour);
      this.vertex(fromX, fromY, 0, 0, 1, 0, radius, colour);
      this.vertex(toX, toY, 0, 0, 1, 0, radius, colour);
      this.triangles.indices.push(hub, hub + 1, hub + 2);
    });
  }

  /** A stroke with square ends, which tapers if given two widths. */
  line(spine: PointsOrPath, width: number, paint: Paint, endWidth = width): void {
    const path = pointsOf(spine);
    const ribs = path.map(([x, y], i): Rib => {
      const [beforeX, beforeY] = path[i - 1] ?? [x, y];
      const [afterX, afterY] = path[i + 1] ?? [x, y];
      const length = Math.hypot(afterX - beforeX, afterY - beforeY) || 1;
      const radius = lerp(width, endWidth, i / (path.length - 1)) / 2;
      return [x, y, (afterY - beforeY) / length, (beforeX - afterX) / length, radius];
    });
    this.ribbon(ribs, paint);
  }

  ribbon(ribs: readonly Rib[], paint: Paint): void {
    ribs.forEach(([x, y, acrossX, acrossY, radius], i) => {
      const colour = typeof paint === 'number' ? paint : paint(y);
      const reach = Math.max(radius, 0.002);
      this.vertex(x, y, acrossX * reach, acrossY * reach, 0, 1, reach, colour);
      this.vertex(x, y, -acrossX * reach, -acrossY * reach, 0, -1, reach, colour);
      if (i > 0) this.joinLastFour();
    });
  }

  /** A sheet of light that fades from each rib's middle to one of its ends, and at its own two ends. */
  curtain(ribs: readonly Rib[], colour: Colour): void {
    ribs.forEach(([x, y, acrossX, acrossY, radius], i) => {
      const u = (i / (ribs.length - 1)) * 2 - 1;
      this.vertex(x, y, 0, 0, u, 0, SOFT, colour);
      this.vertex(x, y, acrossX * radius, acrossY * radius, u, 1, SOFT, colour);
      if (i > 0) this.joinLastFour();
    });
  }

  private round(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    turn: number,
    radius: number,
    colour: Colour,
    hull: readonly Vec2[],
  ): void {
    const cos = Math.cos(turn);
    const sin = Math.sin(turn);
    const first = this.triangles.vertexCount;
    for (const corner of hull) {
      const u = corner[0];
      const v = corner[1];
      const outX = u * radiusX * cos - v * radiusY * sin;
      const outY = u * radiusX * sin + v * radiusY * cos;
      this.vertex(x, y, outX, outY, u, v, radius, colour);
    }
    if (hull === TRIANGLE) this.triangles.indices.push(first, first + 1, first + 2);
    else this.joinLastFour();
  }

  private joinLastFour(): void {
    const end = this.triangles.vertexCount;
    this.triangles.indices.push(end - 4, end - 3, end - 2, end - 3, end - 1, end - 2);
  }

  private vertex(
    spineX: number,
    spineY: number,
    outX: number,
    outY: number,
    u: number,
    v: number,
    radius: number,
    colour: Colour,
  ): void {
    const { place, style } = this;
    const x = (spineX + outX) * place.scaleX;
    const y = (spineY + outY) * place.scaleY;
    // In the order of `ATTRIBUTES`, and one by one: an array for each vertex kept the collector busy.
    let at = this.triangles.addVertex();
    const { floats } = this.triangles;
    floats[at++] = place.x + x;
    floats[at++] = place.y + y;
    floats[at++] = outX * place.scaleX;
    floats[at++] = outY * place.scaleY;

    floats[at++] = u;
    floats[at++] = v;
    floats[at++] = radius * Math.abs(place.scaleY);
    floats[at++] = style.phase;

    floats[at++] = (colour >> 16) / 255;
    floats[at++] = ((colour >> 8) & 0xff) / 255;
    floats[at++] = (colour & 0xff) / 255;
    floats[at++] = style.opacity;

    const { spin } = style;
    floats[at++] = spin ? place.x + x - spin.pivot[0] : 0;
    floats[at++] = spin ? place.y + y - spin.pivot[1] : 0;
    floats[at++] = spin?.turnsPerSecond ?? 0;
    floats[at++] = spin?.turn ?? 0;

    floats[at++] = style.bob[0] + style.bend * Math.abs(y);
    floats[at++] = style.bob[1] + style.flap * Math.abs(x);
    floats[at++] = style.swingsPerSecond;
    floats[at++] = style.emissive;

    floats[at++] = style.travel[0];
    floats[at++] = style.travel[1];
    floats[at++] = style.tripsPerSecond;
    floats[at] = style.band;
  }
}

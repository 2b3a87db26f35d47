import type { Sprite } from './sprite.ts';

/** Where a stamp lands (a 2D matrix, as on a canvas) and how it is coloured. */
export class SpriteTransform {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;
  alpha = 1;
  /** From 0 to 1: how far towards white. */
  flash = 0;
  tint: string | undefined = undefined;

  get mirrored(): boolean {
    return this.a * this.d < this.b * this.c;
  }

  copy(other: SpriteTransform): void {
    this.a = other.a;
    this.b = other.b;
    this.c = other.c;
    this.d = other.d;
    this.e = other.e;
    this.f = other.f;
    this.alpha = other.alpha;
    this.flash = other.flash;
    this.tint = other.tint;
  }
}

/** The GPU's batch, or a `figure`'s list of parts. The stamp is reused: read it at once. */
export interface Surface {
  put(sprite: Sprite, stamp: SpriteTransform): void;
}

/** Stamps sprites through a stack of transforms, without allocating. Angles are radians, clockwise. */
export class Pen {
  private readonly now = new SpriteTransform();
  private readonly saved: SpriteTransform[] = [];
  private depth = 0;

  constructor(private readonly surface: Surface) {}

  save(): this {
    (this.saved[this.depth++] ??= new SpriteTransform()).copy(this.now);
    return this;
  }

  restore(): this {
    const saved = this.saved[--this.depth];
    if (!saved) throw new Error('The pen was restored more often than it was saved.');
    this.now.copy(saved);
    return this;
  }

  move(x: number, y: number): this {
    const { now } = this;
    now.e += now.a * x + now.c * y;
    now.f += now.b * x + now.d * y;
    return this;
  }

  turn(angle: number): this {
    if (angle === 0) return this;
    const { now } = this;
    const { a, b, c, d } = now;
    const sin = Math.sin(angle);
    const cos = Math.cos(angle);
    now.a = a * cos + c * sin;
    now.b = b * cos + d * sin;
    now.c = c * cos - a * sin;
    now.d = d * cos - b * sin;
    return this;
  }

  scale(x: number, y = x): this {
    const { now } = this;
    now.a *= x;
    now.b *= x;
    now.c *= y;
    now.d *= y;
    return this;
  }

  /** Flattens (or, below 0, stretches) what follows, keeping its area. */
  squash(amount: number): this {
    return this.scale(1 + amount, 1 / (1 + amount));
  }

  fade(alpha: number): this {
    this.now.alpha *= alpha;
    return this;
  }

  flash(amount: number): this {
    this.now.flash = amount;
    return this;
  }

  tint(colour: string): this {
    this.now.tint = colour;
    return this;
  }

  stamp(sprite: Sprite, x = 0, y = 0, angle = 0, scaleX = 1, scaleY = scaleX): this {
    this.save().move(x, y).turn(angle).scale(scaleX, scaleY);
    this.surface.put(sprite, this.now);
    return this.restore();
  }
}

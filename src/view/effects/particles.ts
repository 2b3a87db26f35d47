import { lerp, TAU } from '../art/motion.ts';
import type { Pen } from '../art/pen.ts';
import { TILE, type Sprite } from '../art/sprite.ts';

/** A handful of particles. Speeds are tiles a second. */
export interface Burst {
  /** Taken in turn. */
  readonly sprites: readonly Sprite[];
  readonly count: number;
  readonly seconds: number;
  readonly speed?: number;
  /** The fan that they leave in, in turns clockwise from straight up. A whole circle by default. */
  readonly fan?: readonly [from: number, to: number];
  /** Where they start: tiles above the feet, and scattered this far each way. */
  readonly rise?: number;
  readonly scatter?: number;
  readonly gravity?: number;
  readonly drag?: number;
  /** Radians a second, at most. */
  readonly spin?: number;
  readonly size?: number;
  /** By default they shrink away. */
  readonly ending?: 'fade' | 'swell';
  /** Drawn behind the hero and enemies, so as not to hide them. */
  readonly behind?: boolean;
  /** Bright and sudden: left out under reduced motion. */
  readonly flashes?: boolean;
}

class Particle {
  x = 0;
  y = 0;
  vx = 0;
  vy = 0;
  age = 0;
  life = 0;
  spin = 0;
  facing = 1;

  constructor(
    public burst: Burst,
    public sprite: Sprite,
  ) {}
}

const CAPACITY = 300;
const WHOLE_CIRCLE = [0, 1] as const;

/** A pool whose first `count` particles are alive. */
export class Particles {
  private readonly pool: Particle[] = [];
  private count = 0;

  /** A `facing` of -1 mirrors the burst, and `density` is the share of it that is emitted. */
  emit(burst: Burst, x: number, y: number, facing = 1, density = 1): void {
    const { sprites, speed = 0, fan = WHOLE_CIRCLE, rise = 0, scatter = 0, spin = 0 } = burst;
    const count = Math.ceil(burst.count * density);
    for (let i = 0; i < count && this.count < CAPACITY; i++) {
      const sprite = sprites[i % sprites.length];
      if (!sprite) return;
      const particle = (this.pool[this.count++] ??= new Particle(burst, sprite));
      const heading = TAU * lerp(fan[0], fan[1], (i + Math.random()) / count);
      const pace = speed * lerp(0.55, 1, Math.random());
      particle.burst = burst;
      particle.sprite = sprite;
      particle.facing = facing;
      particle.x = x + scatter * lerp(-1, 1, Math.random());
      particle.y = y - rise + scatter * lerp(-1, 1, Math.random());
      particle.vx = Math.sin(heading) * pace * facing;
      particle.vy = -Math.cos(heading) * pace;
      particle.spin = spin * lerp(-1, 1, Math.random());
      particle.age = 0;
      particle.life = burst.seconds * (count > 1 ? lerp(0.7, 1, Math.random()) : 1);
    }
  }

  clear(): void {
    this.count = 0;
  }

  draw(pen: Pen, seconds: number): void {
    let alive = 0;
    for (let i = 0; i < this.count; i++) {
      const particle = this.pool[i] as Particle;
      advance(particle, seconds);
      if (particle.age >= particle.life) continue;
      drawParticle(pen, particle);
      this.pool[i] = this.pool[alive] as Particle;
      this.pool[alive++] = particle;
    }
    this.count = alive;
  }
}

function advance(particle: Particle, seconds: number): void {
  const { gravity = 0, drag = 0 } = particle.burst;
  const kept = Math.exp(-drag * seconds);
  particle.age += seconds;
  particle.vx *= kept;
  particle.vy = particle.vy * kept + gravity * seconds;
  particle.x += particle.vx * seconds;
  particle.y += particle.vy * seconds;
}

function drawParticle(pen: Pen, { burst, sprite, x, y, age, life, spin, facing }: Particle): void {
  const share = age / life;
  let size = burst.size ?? 1;
  pen.save();
  if (burst.ending === undefined) size *= 1 - share * share;
  else if (burst.ending === 'fade') pen.fade(1 - share);
  else {
    size *= 1 - 0.7 * (1 - share) ** 3;
    pen.fade(1 - share * share);
  }
  pen.stamp(sprite, x * TILE, y * TILE, spin * age, size * facing, size).restore();
}

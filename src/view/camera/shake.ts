import type { Point } from '../../level/level.ts';

const SECONDS = 0.25;

/** A brief rattle that dies away to exactly nothing. */
export class Shake {
  private strength = 0;
  private age = SECONDS;

  /** Strength is in tiles. A weak knock does not cut a strong one short. */
  start(strength: number): void {
    if (strength < this.reach) return;
    this.strength = strength;
    this.age = 0;
  }

  stop(): void {
    this.age = SECONDS;
  }

  /** Gives the offset to add to the camera. */
  advance(seconds: number): Point {
    this.age = Math.min(this.age + seconds, SECONDS);
    return { x: this.reach * Math.sin(this.age * 71), y: this.reach * Math.cos(this.age * 93) };
  }

  private get reach(): number {
    return this.strength * (1 - this.age / SECONDS) ** 2;
  }
}

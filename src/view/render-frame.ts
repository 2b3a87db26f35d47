import type { View } from './camera/framing.ts';
import type { Gpu, Pass } from './mesh/gpu.ts';

/** What the scenery is told each time it is drawn. */
export interface RenderFrame {
  readonly gpu: Gpu;
  readonly view: View;
  /** How to draw walls and props, and how to draw the terrain and what grows on it. */
  readonly behind: Pass;
  readonly ground: Pass;
  /** Whether the quality leaves time for the backdrop's details. */
  readonly details: boolean;
  /** Whether things may fly and fall. Low quality and reduced motion both forbid it. */
  readonly weather: boolean;
}

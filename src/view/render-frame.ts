import type { View } from './camera/framing.ts';
import type { Gpu } from './mesh/gpu.ts';

/** What the scenery is told each time it is drawn. */
export interface RenderFrame {
  readonly gpu: Gpu;
  readonly view: View;
  /** The clock that sways the grass. */
  readonly seconds: number;
  /** Whether the quality leaves time for the backdrop's details. */
  readonly details: boolean;
  /** Whether things may fly and fall. Low quality and reduced motion both forbid it. */
  readonly weather: boolean;
}

import type { View } from './camera/framing.ts';
import type { Gpu } from './mesh/gpu.ts';

/** What the scenery is told each time it is drawn. */
export interface Frame {
  readonly gpu: Gpu;
  readonly view: View;
  /** The clock that sways the grass. */
  readonly seconds: number;
  /** Whether there is time for what is only ornament. */
  readonly effects: boolean;
}

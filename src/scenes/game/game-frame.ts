import type { World } from '../../ecs/world.ts';
import type { WorldView } from '../../view/world-view.ts';

/** In development, the game sends this before each frame's ticks. */
export const FRAME_EVENT = 'game-frame';

export interface GameFrame {
  readonly world: World;
  readonly view: WorldView;
  /** How many ticks are about to run. A listener may change it. */
  ticks: number;
  /** Draws the last tick as it is, with no interpolation. */
  frozen: boolean;
}

import Phaser from 'phaser';
import type { Saves } from '../storage/saves.ts';
import type { ScreenStack } from './screen-stack.ts';

/** Enough for a resized or restored canvas to be measured and drawn again. */
const FRAMES_BEFORE_SLEEP = 10;

/** Stops the frame loop while the game is paused: even an empty frame keeps a browser busy. */
export function sleepWhilePaused(
  { loop, events, canvas }: Phaser.Game,
  stack: ScreenStack,
  saves: Saves,
): void {
  let stillFrames = 0;
  events.on(Phaser.Core.Events.POST_STEP, () => {
    stillFrames = stack.isPaused ? stillFrames + 1 : 0;
    if (stillFrames >= FRAMES_BEFORE_SLEEP) loop.sleep();
  });

  const wake = (): void => {
    const isAsleep = stillFrames >= FRAMES_BEFORE_SLEEP;
    stillFrames = 0;
    if (!isAsleep) return;
    // Otherwise the whole pause would count as one long frame.
    loop.resetDelta();
    loop.wake();
  };
  stack.changed.add(wake);
  saves.settings.subscribe(wake);
  addEventListener('resize', wake);
  canvas.addEventListener('webglcontextrestored', wake);
}

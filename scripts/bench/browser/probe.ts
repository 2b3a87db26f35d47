// Runs in the page, before the game. It only watches frames and holds a gamepad.

export interface FrameSample {
  /** When its script ended, in milliseconds since the page was opened. */
  readonly end: number;
  scriptMs: number;
  /** Of the quads drawn, which are the sprites. */
  quads: number;
  draws: number;
  /** Of the canvas, if it was drawn on. */
  width: number;
}

export const frames: FrameSample[] = [];
/** When each screen last opened. */
const opened: Record<string, number> = {};

/** The pad's button for each of the game's, from the lowest bit up. */
const PAD_BUTTONS = [14, 15, 12, 13, 0, 2, 3, 1];

const page = {
  quads: 0,
  draws: 0,
  width: 0,
  frameTime: -1,
  /** The last frame callback that was asked for, and the one that is running. */
  requested: undefined as FrameRequestCallback | undefined,
  running: undefined as FrameRequestCallback | undefined,
  /** The callback that polls the pad in every frame. Any other that reads it is a tick. */
  padPoll: undefined as FrameRequestCallback | undefined,
};

const { drawElements } = WebGLRenderingContext.prototype;
WebGLRenderingContext.prototype.drawElements = function (mode, count, type, offset) {
  // Phaser's sprite batch has 16-bit indices, and the terrain's meshes 32-bit ones.
  if (type === this.UNSIGNED_SHORT) page.quads += count / 6;
  page.draws++;
  page.width = this.canvas.width;
  drawElements.call(this, mode, count, type, offset);
};

const request = requestAnimationFrame.bind(window);
window.requestAnimationFrame = (callback) => {
  page.requested = callback;
  return request((time) => {
    const start = performance.now();
    page.quads = page.draws = page.width = 0;
    page.running = callback;
    callback(time);
    page.running = undefined;
    const end = performance.now();
    if (time !== page.frameTime) frames.push({ end, scriptMs: 0, quads: 0, draws: 0, width: 0 });
    page.frameTime = time;
    const frame = frames.at(-1) as FrameSample;
    frame.scriptMs += end - start;
    frame.quads += page.quads;
    frame.draws += page.draws;
    frame.width ||= page.width;
  });
};

/** When the first frame with the menu in it has been painted. */
export const menuPainted = new Promise<number>((painted) => {
  new MutationObserver(() => {
    const { screen = '' } = document.body.dataset;
    opened[screen] = performance.now();
    if (screen === 'menu') request(() => setTimeout(() => painted(performance.now())));
  }).observe(document, { subtree: true, attributeFilter: ['data-screen'] });
});

const padHolding = (input: number): Gamepad[] => {
  const buttons = Array.from({ length: 16 }, (_, button) => ({
    pressed: PAD_BUTTONS.some((its, bit) => its === button && (input >> bit) & 1),
  }));
  return [{ id: 'Bench', connected: true, buttons, axes: [] } as unknown as Gamepad];
};

/** The game reads its pads again before every tick, so a pad can play a run exactly. */
export function holdPad(inputs: readonly number[]): void {
  const pads = inputs.map(padHolding);
  const idle = padHolding(0);
  navigator.getGamepads = () => idle;
  dispatchEvent(new Event('gamepadconnected'));
  page.padPoll ??= page.requested;
  let tick = -1;
  navigator.getGamepads = () => {
    if (page.running && page.running !== page.padPoll) tick++;
    return pads[tick] ?? idle;
  };
}

/** Milliseconds from an action until a frame has been drawn on the given screen. */
export async function timeUntilDrawn(act: () => void, screen: string): Promise<number> {
  const start = performance.now();
  act();
  for (;;) {
    await new Promise(requestAnimationFrame);
    const since = Math.max(start, opened[screen] ?? 0);
    const drawn = frames.find(({ end, quads }) => end > since && quads > 0);
    if (drawn && document.body.dataset.screen === screen) return drawn.end - start;
  }
}

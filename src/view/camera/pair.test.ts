import { describe, expect, it } from 'vitest';
import { FollowCamera } from './follow-camera.ts';
import { viewOf } from './framing.ts';
import { pairOf } from './pair.ts';

const WINDOW = { width: 1280, height: 720 };
const LEVEL = { width: 300, height: 100 };
const at = (x, y, more = {}) => ({ x, y, vx: 0, vy: 0, settled: true, ...more });
const shows = (view, { x, y }) =>
  x > view.left + 1 && x < view.right - 1 && y - 1 > view.top && y < view.bottom;

/** The other hero goes from the first to `to` in a second and a half. Gives each frame's view. */
function part(to, more = {}) {
  const camera = new FollowCamera();
  const focus = at(100, 50, more);
  return Array.from({ length: 91 }, (_, frame) => {
    const other = at(100 + (to.x * frame) / 90, 50 + (to.y * frame) / 90);
    const shot = camera.follow(pairOf(focus, other, WINDOW), WINDOW, LEVEL, 1 / 60);
    return { view: viewOf(shot, WINDOW), focus, other };
  });
}

describe('the camera, with two heroes', () => {
  it.each([
    [{ x: 28, y: 0 }, {}],
    [{ x: -28, y: 14 }, {}],
    [{ x: 0, y: -14 }, {}],
    [{ x: 28, y: 0 }, { arena: { left: 90, right: 111 } }],
    [
      { x: 28, y: 0 },
      { rules: { room: { left: 90, right: 110, top: 40, bottom: 52 }, fits: true } },
    ],
    [{ x: -28, y: 0 }, { rules: { scroll: 'right' } }],
  ])('keeps both in the picture until one falls behind: %j %j', (to, more) => {
    const lost = part(to, more).filter(
      ({ view, focus, other }) => !shows(view, focus) || !shows(view, other),
    );
    expect(lost).toEqual([]);
  });

  it('keeps to one, and never zooms out past its limit, when they are further apart', () => {
    for (const { view, focus } of part({ x: 70, y: 0 })) {
      expect(shows(view, focus)).toBe(true);
      expect(view.right - view.left).toBeLessThan(40.01);
    }
  });
});

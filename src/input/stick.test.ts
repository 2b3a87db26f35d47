import { expect, it } from 'vitest';
import { directionsOf } from './stick.ts';
import { dragStick, steeringOf } from './thumb-stick.ts';

it.each([
  [0.2, -0.2, []],
  [0.5, 0, ['right']],
  [-0.9, 0.4, ['left']],
  [0.7, -0.7, ['right', 'up']],
  [0.1, 1, ['down']],
])('reads a stick at (%f, %f) as %j', (x, y, directions) => {
  expect(directionsOf(x, y)).toEqual(directions);
});

it('turns a thumb round with a short move, however far it has strayed', () => {
  const start = { x: 0, y: 0 };
  const far = dragStick({ centre: start, thumb: start }, { x: 300, y: 0 }, 30);
  expect(steeringOf(far, 30)).toEqual(['right']);
  expect(steeringOf(dragStick(far, { x: 250, y: 0 }, 30), 30)).toEqual(['left']);
});

import { expect, test } from 'vitest';
import { CATALOGUE } from '../../game/catalogue.ts';
import { readLevel } from '../../level/read.ts';
import { FollowCamera, type Subject } from './follow-camera.ts';
import { viewOf } from './framing.ts';
import { cameraRulesAt } from './zones.ts';

const WINDOW = { width: 1280, height: 720 };
const LEVEL = { width: 300, height: 200 };

/** The view after a hero has stood still at 100,100 for a while. */
function viewUnder(lines: string[], seconds = 3, changes: Partial<Subject> = {}) {
  const { dressing } = readLevel([...lines, '🙂'].join('\n'), CATALOGUE).level;
  const place = { x: 100, y: 100, vx: 0, vy: 0, settled: true };
  const hero = { ...place, rules: cameraRulesAt(dressing, place, LEVEL), ...changes };
  const camera = new FollowCamera();
  let shot = camera.follow(place, WINDOW, LEVEL, 0);
  for (let frame = 0; frame < seconds * 60; frame++)
    shot = camera.follow(hero, WINDOW, LEVEL, 1 / 60);
  return viewOf(shot, WINDOW);
}

test('on flat ground, under three tenths of the view is soil', () => {
  const { top, bottom } = viewUnder([]);
  expect((bottom - 100) / (bottom - top)).toBeLessThan(0.3);
});

test('it looks down at lower ground ahead', () => {
  expect(viewUnder([]).bottom).toBeLessThan(107);
  expect(viewUnder([], 3, { groundAhead: 107 }).bottom).toBeGreaterThan(108);
});

test('the view stays in the room that the hero is in, and ignores the others', () => {
  const { left, bottom } = viewUnder(['camera: room 99-150,60-100 0-98,0-199']);
  expect(left).toBeCloseTo(99, 1);
  expect(bottom).toBeCloseTo(101, 1);
});

test('an arena is shown whole, unless it is wider than any view may be', () => {
  const { left, right } = viewUnder(['camera: arena 98-129,95-104']);
  expect(left).toBeCloseTo(98, 1);
  expect(right).toBeCloseTo(130, 1);
  const huge = viewUnder(['camera: arena']);
  expect(huge.right - huge.left).toBeCloseTo(40, 1);
});

test('a zoom and a horizon add up', () => {
  const { left, top, right, bottom } = viewUnder(['camera: close', 'camera: low']);
  expect(right - left).toBeCloseTo(20, 1);
  expect((100 - top) / (bottom - top)).toBeCloseTo(0.3, 1);
});

test('a scroll moves on by itself, but never leaves the hero behind', () => {
  const scroll = ['camera: scroll 90-200,90-110'];
  expect(viewUnder(scroll, 1).left - viewUnder([], 1).left).toBeCloseTo(4.5, 1);
  expect(viewUnder(scroll, 20).left).toBeLessThan(98);
  expect(viewUnder(['camera: scroll 90-110,0-199'], 0.2).top).toBeLessThan(viewUnder([]).top);
});

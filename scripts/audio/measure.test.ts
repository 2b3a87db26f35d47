import { expect, it } from 'vitest';
import {
  clearanceAt,
  loudnessOf,
  peakOf,
  quietestAt,
  SAMPLE_RATE,
  sharpnessAt,
} from './measure.ts';

const tone = (hertz: number, gain: number, seconds = 1) =>
  Float32Array.from(
    { length: SAMPLE_RATE * seconds },
    (_, index) => gain * Math.sin((2 * Math.PI * hertz * index) / SAMPLE_RATE),
  );

it('gives a full-scale 997 Hz tone the standard -3.01 LUFS', () => {
  expect(loudnessOf([tone(997, 1)])).toBeCloseTo(-3.01, 1);
});

it('leaves silence and far quieter passages out of the loudness', () => {
  const samples = tone(997, 0.01, 12);
  samples.set(tone(997, 1, 6));
  samples.fill(0, SAMPLE_RATE * 9);
  expect(loudnessOf([samples])).toBeCloseTo(-3.1, 1);
});

it('measures an effect against the music of its moment', () => {
  const effect = tone(997, 0.4).fill(0, 0, SAMPLE_RATE * 0.6);
  expect(clearanceAt([effect], [tone(997, 0.1)], 0.5)).toBeCloseTo(12.04, 1);
});

it('finds the peak in either channel', () => {
  expect(peakOf([tone(100, 0.1), tone(100, 0.5)])).toBeCloseTo(-6.02, 1);
});

it('finds a click', () => {
  const spliced = tone(440, 0.3).copyWithin(SAMPLE_RATE / 2, SAMPLE_RATE / 2 + 25);
  expect(sharpnessAt([spliced], 0.5) - sharpnessAt([spliced], 0.25)).toBeGreaterThan(30);
});

it('finds a gap', () => {
  const gapped = tone(440, 0.3).fill(0, SAMPLE_RATE * 0.5, SAMPLE_RATE * 0.54);
  expect(quietestAt([gapped], 0.5)).toBe(-Infinity);
  expect(quietestAt([gapped], 0.25)).toBeGreaterThan(-20);
});

import * as v from 'valibot';
import type { Schema } from './record-store.ts';

export const Count: Schema<number> = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export const between = (least: number, most: number): Schema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));

import { field } from '../../level/fields.ts';

export const KEY_COLOURS = ['plain', 'red', 'blue', 'green', 'purple'] as const;
export type KeyColour = (typeof KEY_COLOURS)[number];

export const keyColour = field.choice(KEY_COLOURS, 'A key opens only a door of its own colour.');

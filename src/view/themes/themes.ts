import type { ThemeName } from '../../level/level.ts';
import { CAVERN } from './cavern.ts';
import { FROST } from './frost.ts';
import { MEADOW } from './meadow.ts';
import { SKY } from './sky.ts';
import type { Theme } from './theme.ts';

export const THEME_LOOKS: Readonly<Record<ThemeName, Theme>> = {
  meadow: MEADOW,
  cavern: CAVERN,
  frost: FROST,
  sky: SKY,
};

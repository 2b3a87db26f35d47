import type { MoodName } from '../../level/dressing/styles.ts';
import { WHITE, type Colour } from '../mesh/colour.ts';
import { embers, raindrop, sleet, spores, wisp } from './motifs/weather.ts';
import type { Weather } from './theme.ts';

/** The light and the weather of a place. Shares are from 0 to 1. */
export interface Mood {
  /** The haze's colour at the top of the window, and at the horizon. */
  readonly haze: readonly [Colour, Colour];
  /** The haze's share of the sky, of the backdrop's nearest band, and of walls and props. */
  readonly shares: readonly [sky: number, band: number, wall: number];
  /** The colour of the light on the backdrop, on walls and props, and on the terrain. */
  readonly light: readonly [band: Colour, wall: Colour, ground: Colour];
  /** The share of its own colour that the backdrop loses. */
  readonly grey?: number;
  /** How much lamps count. */
  readonly lamps?: number;
  /** The share of its usual radius that the hero's own light has. */
  readonly heroLight?: number;
  /** How clearly the theme's sun shows, and the moon and stars. */
  readonly sun?: number;
  readonly stars?: number;
  /** 1 for the theme's own mood. */
  readonly plain?: number;
  /** In place of the theme's. */
  readonly weather?: Weather;
}

// prettier-ignore
export const MOOD_LOOKS: Readonly<Record<MoodName, Mood>> = {
  plain: { haze: [WHITE, WHITE], shares: [0, 0, 0], light: [WHITE, WHITE, WHITE], sun: 1, plain: 1 },
  noon: { haze: [0x3fa4f4, 0xffffff], shares: [0.92, 0.12, 0], light: [WHITE, WHITE, WHITE], grey: 0.2, sun: 1 },
  dawn: { haze: [0xa8a8f0, 0xffe4a8], shares: [0.9, 0.26, 0.08], light: [0xffe4dc, 0xffe8dc, 0xfff0e0], grey: 0.2, sun: 1 },
  dusk: { haze: [0x684ca8, 0xffb868], shares: [0.95, 0.14, 0.05], light: [0xd88ca4, 0xe0b0b0, 0xffdcc8], grey: 0.55, lamps: 0.6, sun: 0.25 },
  night: { haze: [0x10143c, 0x40589c], shares: [0.95, 0.28, 0.1], light: [0x5868ac, 0x7078b4, 0xa0a8dc], grey: 0.5, lamps: 1, stars: 1 },
  rain: { haze: [0x7894b8, 0xd8e8e4], shares: [0.92, 0.34, 0.1], light: [0xb8d0dc, 0xd0dce8, 0xdce6f0], grey: 0.3, lamps: 0.4, weather: [{ motif: raindrop(-0.8), odds: 0.4 }] },
  storm: { haze: [0x24244c, 0x8488b0], shares: [0.95, 0.3, 0.12], light: [0x8488b8, 0x9c9cc8, 0xc4c4e4], grey: 0.8, lamps: 0.8, weather: [{ motif: raindrop(-2.4), odds: 0.5 }] },
  mist: { haze: [0xb8ccdc, 0xffffff], shares: [0.96, 0.52, 0.2], light: [WHITE, WHITE, WHITE], grey: 0.2, sun: 0.45, weather: [{ motif: wisp, odds: 0.012 }] },
  blizzard: { haze: [0x7884ac, 0xe0e8f8], shares: [0.95, 0.42, 0.14], light: [0xd8e0f0, 0xe0e4f4, 0xf0f4ff], grey: 0.6, lamps: 0.5, weather: [{ motif: sleet, odds: 0.55 }] },
  dark: { haze: [0x100c28, 0x1c1840], shares: [0.8, 0.45, 0.2], light: [0x8080b0, 0x585488, 0x7c78ac], grey: 0.3, lamps: 1 },
  blackout: { haze: [0x04030c, 0x080614], shares: [1, 0.95, 0], light: [0x8080b0, 0x0c0a18, 0x181428], lamps: 1, heroLight: 0.55 },
  ember: { haze: [0x380c2c, 0xff8c30], shares: [0.85, 0.16, 0.08], light: [0xf86454, 0xe8a090, 0xffc4a8], grey: 0.9, lamps: 0.6, weather: [{ motif: embers, odds: 0.09 }] },
  marsh: { haze: [0x102c30, 0x98d060], shares: [0.85, 0.2, 0.1], light: [0x80e088, 0xb0dcb0, 0xd0f0c8], grey: 0.85, lamps: 0.5, weather: [{ motif: spores, odds: 0.08 }] },
};

export const INK = '#2b2140';
export const WHITE = '#ffffff';
export const CREAM = '#fff6e3';
export const CORAL = '#ff5a4e';
export const GOLD = '#ffc83d';
export const TEAL = '#2ec4b6';
/** Kept for what hurts. */
export const HOT = '#e8365d';
export const BLUSH = '#ffa79b';
export const ORANGE = '#ff9a3d';
export const LEAF = '#62c655';
export const SKY = '#4aa8ff';
export const VIOLET = '#a678f0';
export const LILAC = '#cdb4fa';
export const WOOD = '#dfa05c';
export const BARK = '#96593a';
export const STEEL = '#b9c3d9';
export const SLATE = '#6f7699';

const SHADOW = '#5a2a78';
const NEVER_TINTED = [INK, WHITE, HOT];

const rgbOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function mix(from: string, to: string, amount: number): string {
  const target = rgbOf(to);
  const mixed = rgbOf(from).map((value, i) => value + ((target[i] ?? 0) - value) * amount);
  return `#${mixed.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`;
}

export const shade = (colour: string): string => mix(colour, SHADOW, 0.22);
export const light = (colour: string): string => mix(colour, WHITE, 0.42);

/** The tint at the colour's own brightness. Multiplying instead would turn blue on orange to mud. */
export function tinted(colour: string, tint: string | undefined): string {
  if (tint === undefined || NEVER_TINTED.includes(colour)) return colour;
  const [red = 0, green = 0, blue = 0] = rgbOf(colour);
  const excess = (0.3 * red + 0.59 * green + 0.11 * blue) / 255 - 0.68;
  const opacity = colour.slice(7);
  return (excess < 0 ? mix(tint, INK, -excess * 1.2) : mix(tint, WHITE, excess * 2)) + opacity;
}

/** 0xrrggbb. */
export type Colour = number;
/** To pick from. */
export type Colours = readonly [Colour, ...Colour[]];

export const INK: Colour = 0x2b2140;
export const WHITE: Colour = 0xffffff;
export const CREAM: Colour = 0xfff6e3;
export const CORAL: Colour = 0xff5a4e;
export const GOLD: Colour = 0xffc83d;
export const LAVA_ORANGE: Colour = 0xff6a24;
export const TEAL: Colour = 0x2ec4b6;

export function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (shift: number): number => {
    const start = (from >> shift) & 0xff;
    return Math.round(start + (((to >> shift) & 0xff) - start) * share) << shift;
  };
  return channel(16) | channel(8) | channel(0);
}

/** Red, green and blue, from 0 to 1. */
export const channelsOf = (colour: Colour): number[] =>
  [16, 8, 0].map((shift) => ((colour >> shift) & 0xff) / 255);

export const lighten = (colour: Colour, share: number): Colour => mix(colour, WHITE, share);

/** Shadows lean to the ink's violet, never to black. */
export const darken = (colour: Colour, share: number): Colour => mix(colour, INK, share);

/** Takes on the dye's hue and keeps its own lightness, so that even green grass can turn red. */
export function dye(colour: Colour, dyed: Colour): Colour {
  const lightness = (((colour >> 16) & 0xff) + ((colour >> 8) & 0xff) * 2 + (colour & 0xff)) / 1020;
  const shade =
    lightness < 0.65 ? darken(dyed, 1 - lightness / 0.65) : lighten(dyed, lightness - 0.65);
  return mix(colour, shade, 0.8);
}

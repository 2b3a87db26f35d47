import type { KeyColour } from '../../../game/objects/key-colours.ts';
import type { FieldValues } from '../../../level/level.ts';
import { CORAL, LEAF, SKY, VIOLET } from '../palette.ts';
import { box, star, type Path } from '../paths.ts';

interface KeyStyle {
  readonly colour: string;
  /** The key's bow and the door's lock, so that colours can be told apart by shape. */
  readonly badge: Path;
}

const STYLES: Readonly<Record<Exclude<KeyColour, 'plain'>, KeyStyle>> = {
  red: { colour: CORAL, badge: box(-8, -8, 16, 16, 1) },
  blue: { colour: SKY, badge: box(-10, -4, 20, 8, 1) + box(-4, -10, 8, 20, 1) },
  green: { colour: LEAF, badge: 'M0 -12 L11 8 L-11 8 Z' },
  purple: { colour: VIOLET, badge: star(0, 0, 2, 13, 9) },
};

/** Builds something once for each colour, and gives the way to look it up. A plain key has none. */
export function perKeyColour<T>(
  build: (style: KeyStyle) => T,
): (fields: FieldValues) => T | undefined {
  const built = new Map(Object.entries(STYLES).map(([name, style]) => [name, build(style)]));
  return ({ colour }) => built.get(String(colour));
}

/** The draw order, back to front, as Phaser depths. */
export const LAYERS = {
  backdrop: 0,
  /** Plants and weather, and the terrain that things pass in front of, such as ladders. */
  scenery: 10,
  /** Rails, cables and doorways. */
  fixtures: 15,
  objects: 20,
  terrain: 30,
  characters: 40,
  water: 50,
  foreground: 55,
  effects: 60,
  wipe: 70,
} as const;

export type LayerName = keyof typeof LAYERS;

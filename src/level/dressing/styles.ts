/** Every word that a dressing line can hold. The view has a table for each list. */

const MATERIALS = [
  'ground',
  'timber',
  'brick',
  'stone',
  'roof',
  'leaves',
  'bark',
  'marble',
  'straw',
  'sand',
  'cloud',
  'wax',
] as const;
const MOODS = [
  'plain',
  'noon',
  'dawn',
  'dusk',
  'night',
  'rain',
  'storm',
  'mist',
  'blizzard',
  'dark',
  'ember',
  'marsh',
  'blackout',
] as const;
const BACKDROPS = [
  'forest',
  'firs',
  'fields',
  'town',
  'sea',
  'ruins',
  'scaffold',
  'crystals',
  'toadstools',
  'flowers',
] as const;
const CAMERAS = ['room', 'arena', 'scroll', 'close', 'wide', 'high', 'low'] as const;

/** Any level may use any prop. A set is fetched as one file. */
// prettier-ignore
export const PROP_SETS = {
  common: ['lantern', 'lamp', 'torch', 'campfire', 'window', 'arch', 'barrel', 'sacks', 'tent', 'bunting', 'banner', 'chain', 'post', 'pillar', 'trunk', 'waterfall', 'grass', 'birds'],
  meadow: ['tree', 'fence', 'cottage', 'windmill', 'well', 'stall', 'haystack', 'scarecrow', 'sunflower', 'cabbage', 'watering-can', 'fern', 'boat', 'crane'],
  cavern: ['toadstool', 'crystal', 'cart', 'frame', 'winch', 'ribs', 'skull', 'idol', 'urn', 'web', 'kelp', 'coral', 'wreck'],
  frost: ['fir', 'branch', 'snowman', 'igloo', 'cabin', 'sled', 'skis', 'logs', 'cairn', 'gifts', 'clock', 'throne'],
  sky: ['blossom', 'cloud', 'balloon', 'airship', 'pinwheel', 'kite', 'bell', 'harp', 'organ', 'daisy', 'hive', 'nest', 'statue'],
  mill: ['gear', 'pendulum', 'piston', 'pipe', 'gauge', 'waterwheel', 'boiler', 'millstone', 'spool', 'cuckoo', 'chute', 'winder'],
  keep: ['brazier', 'armour', 'shield', 'grille', 'chandelier', 'gargoyle', 'stained-glass', 'lavafall', 'anvil', 'cauldron', 'cage', 'turret'],
} as const;

export type MaterialName = (typeof MATERIALS)[number];
export type MoodName = (typeof MOODS)[number];
export type BackdropName = (typeof BACKDROPS)[number];
export type CameraName = (typeof CAMERAS)[number];
export type PropSet = keyof typeof PROP_SETS;
export type PropName<Set extends PropSet = PropSet> = (typeof PROP_SETS)[Set][number];

const PROPS: readonly PropName[] = Object.values(PROP_SETS).flat();

/** The header keys of the dressing, and the styles that each takes. */
export const STYLES = {
  backdrop: BACKDROPS,
  mood: MOODS,
  material: MATERIALS,
  wall: [...MATERIALS, 'none'],
  prop: PROPS,
  front: MATERIALS,
  camera: CAMERAS,
} as const;

export type Layer = keyof typeof STYLES;
export type Style<L extends Layer = Layer> = (typeof STYLES)[L][number];

export const DRESSING_LAYERS = Object.keys(STYLES) as Layer[];

// Release 1 saved a level's records under its file's path, such as `meadow/1-first-steps`, and a
// chapter under its world's name. These tables turn them into ids, and must never change.

const LEVELS_BY_WORLD = {
  meadow:
    'first-steps snail-trail wall-to-wall flip-the-switch crate-expectations spring-fever the-boar-king',
  cavern:
    'the-way-down lock-and-key dont-look-back the-deep-end mind-the-gap rolling-thunder the-toad-king',
  frost: 'black-ice tall-order against-the-clock tipping-point second-wind take-cover the-emperor',
  sky: 'up-up-and-away lightning-dash slack-line on-the-beat bee-line eye-of-the-storm the-storm-bird',
};

const IDS_BY_PATH = new Map(
  Object.entries(LEVELS_BY_WORLD).flatMap(([world, names]) =>
    names.split(' ').map((name, index) => [`${world}/${index + 1}-${name}`, `campaign:${name}`]),
  ),
);

/** Their ids, in the order that they were played. */
export const RELEASE_1_LEVELS: readonly string[] = [...IDS_BY_PATH.values()];

/** Any key that is not one of release 1's comes back as it is. */
export const migrateLevelId = (key: string): string => IDS_BY_PATH.get(key) ?? key;

export const migrateChapterId = (key: string): string =>
  Object.hasOwn(LEVELS_BY_WORLD, key) ? `campaign:${key}` : key;

export const release1KeyOf = (id: string): string | undefined =>
  [...IDS_BY_PATH.keys()][RELEASE_1_LEVELS.indexOf(id)];

/** The level that opened when the one saved under this key was won or skipped. */
export function openedInRelease1(key: string): string | undefined {
  const id = IDS_BY_PATH.get(key);
  return id && RELEASE_1_LEVELS[RELEASE_1_LEVELS.indexOf(id) + 1];
}

/** Maps, the files they refer to, and zips of both. */
export const IMPORT_EXTENSIONS = [
  ...['.tmx', '.tmj', '.tsx', '.tsj', '.tx', '.tj', '.world', '.tiled-project'],
  ...['.ldtk', '.ldtkl', '.json', '.xml', '.zip'],
];

export function isImportFile(name: string): boolean {
  return IMPORT_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension));
}

/** A pack is a zip under this name. */
export const PACK_EXTENSION = '.pennant';

/** Those that hold levels for certain, as a `.json` or an `.xml` may not. */
export const isMapFile = (name: string): boolean => /\.(tmx|tmj|ldtk|world)$/i.test(name);

export const isLevelOrRunFile = (name: string): boolean => /\.(bw|run)$/i.test(name);

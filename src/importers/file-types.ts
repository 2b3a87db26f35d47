/** Maps, the files they refer to, and zips of both. */
export const IMPORT_EXTENSIONS = [
  ...['.tmx', '.tmj', '.tsx', '.tsj', '.tx', '.tj', '.world', '.tiled-project'],
  ...['.ldtk', '.ldtkl', '.json', '.xml', '.zip'],
];

export function isImportFile(name: string): boolean {
  return IMPORT_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(extension));
}

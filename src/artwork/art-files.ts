// A maker's pictures are kept apart from the levels that name them, each under a hash of its
// content. So levels share a tileset, and a name never comes to mean another picture.
import { Hasher } from '../level/hasher.ts';

const MEGABYTE = 1024 * 1024;

export const ART_LIMITS = {
  fileBytes: 8 * MEGABYTE,
  /** The largest texture that every phone takes. */
  side: 4096,
  /** Of one level's layers, and again of its sprite sheets. Each takes four bytes once decoded. */
  pixels: 50_000_000,
  images: 500,
  layers: 500,
  stamps: 500_000,
  /** All that one browser keeps. */
  storedBytes: 64 * MEGABYTE,
} as const;

/** By name. */
export type ArtFiles = ReadonlyMap<string, Uint8Array>;
export type ArtReader = (name: string) => Promise<Uint8Array | undefined>;

/** Where a pack, and a level that is saved with its art, keeps them. */
export const ART_FOLDER = 'art/';

export function nameFor(bytes: Uint8Array, extension: string): string {
  const hasher = new Hasher();
  for (const byte of bytes) hasher.word(byte);
  return `${hasher.toString()}.${extension}`;
}

const artNamesIn = (text: string): string[] =>
  text.match(/\b[\da-f]{16}\.(json|png|jpg|webp|gif)\b/g) ?? [];

/** The files that these levels name, and the images that those name in turn, as far as they exist. */
export async function collectArt(
  levelTexts: readonly string[],
  read: ArtReader,
): Promise<ArtFiles> {
  const files = new Map<string, Uint8Array>();
  const names = new Set(levelTexts.flatMap(artNamesIn));
  for (const name of names) {
    const bytes = await read(name);
    if (!bytes) continue;
    files.set(name, bytes);
    if (!name.endsWith('.json')) continue;
    for (const image of artNamesIn(new TextDecoder().decode(bytes))) names.add(image);
  }
  return files;
}

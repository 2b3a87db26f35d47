import * as v from 'valibot';
import { nameFor, type ArtFiles } from '../artwork/art-files.ts';
import { fromBase64, toBase64 } from '../util/base64.ts';
import type { Exportable } from './saved-value.ts';

const extensionOf = (name: string): string => name.slice(name.indexOf('.') + 1);

const Art = v.pipe(
  v.record(v.string(), v.pipe(v.string(), v.transform(fromBase64), v.instance(Uint8Array))),
  v.transform((record) => new Map(Object.entries(record))),
  // Otherwise a save could replace the pictures of other levels.
  v.check((files) =>
    [...files].every(([name, bytes]) => name === nameFor(bytes, extensionOf(name))),
  ),
);

/** Makers' pictures as a part of a save file. A save with none has no such record. */
export const artRecord = (files: ArtFiles, keep: (files: ArtFiles) => void): Exportable => ({
  name: 'art',
  schema: Art,
  export: () =>
    files.size > 0
      ? Object.fromEntries([...files].map(([name, bytes]) => [name, toBase64(bytes)]))
      : undefined,
  import: keep,
});

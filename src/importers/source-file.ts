/** A file that was dropped, picked or unzipped. Its name may hold a path. */
export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

import { ART_LIMITS, collectArt, type ArtFiles, type ArtReader } from '../artwork/art-files.ts';

const TABLE = 'files';

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const sizeOf = (files: ArtFiles): number =>
  [...files.values()].reduce((sum, { length }) => sum + length, 0);

/** Makers' pictures, in IndexedDB. What that refuses lasts until the page closes. */
export class ArtStore {
  private readonly unsaved = new Map<string, Uint8Array>();
  private database: Promise<IDBDatabase> | undefined;

  /** `savedLevels` gives the texts of all the levels whose art must stay. */
  constructor(
    private readonly name: string,
    private readonly savedLevels: () => string[],
  ) {}

  readonly read: ArtReader = async (name) =>
    this.unsaved.get(name) ??
    this.table('readonly')
      .then((table) => resultOf<Uint8Array | undefined>(table.get(name)))
      .catch(() => undefined);

  /** The art of the saved levels. */
  inUse(): Promise<ArtFiles> {
    return collectArt(this.savedLevels(), this.read);
  }

  /** The files can be read at once. Resolves to whether the next visit will find them too. */
  async keep(files: ArtFiles): Promise<boolean> {
    if (files.size === 0) return true;
    for (const [name, bytes] of files) this.unsaved.set(name, bytes);
    try {
      const spare = await this.spareNamesFor(files);
      if (!spare) return false;
      const table = await this.table('readwrite');
      for (const name of spare) table.delete(name);
      // A view would be stored with all of the buffer behind it.
      for (const [name, bytes] of files) table.put(bytes.slice(), name);
      await new Promise((resolve, reject) => {
        table.transaction.oncomplete = resolve;
        table.transaction.onabort = reject;
      });
    } catch {
      return false;
    }
    for (const name of files.keys()) this.unsaved.delete(name);
    return true;
  }

  /** Unused art goes only when room is needed, since an undo may want it. Nothing, if that is not enough. */
  private async spareNamesFor(files: ArtFiles): Promise<string[] | undefined> {
    const table = await this.table('readonly');
    const [names, contents] = await Promise.all([
      resultOf(table.getAllKeys()),
      resultOf<Uint8Array[]>(table.getAll()),
    ]);
    const stored = new Map(contents.map((bytes, index) => [String(names[index]), bytes]));
    const fitsBeside = (others: ArtFiles): boolean =>
      sizeOf(new Map([...others, ...files])) <= ART_LIMITS.storedBytes;
    if (fitsBeside(stored)) return [];
    const used = await this.inUse();
    return fitsBeside(used) ? [...stored.keys()].filter((name) => !used.has(name)) : undefined;
  }

  private async table(mode: IDBTransactionMode): Promise<IDBObjectStore> {
    if (!this.database) {
      const opening = indexedDB.open(this.name);
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
      this.database = resultOf(opening);
    }
    return (await this.database).transaction(TABLE, mode).objectStore(TABLE);
  }
}

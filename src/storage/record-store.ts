// A record is stored as `{ version, data }` under its name, and again under `copy:<name>`. One
// that cannot be read moves to `aside:<name>:<hash>`, where it stays, and the copy takes over.
import * as v from 'valibot';
import { hashText } from '../level/hash.ts';
import { Listeners } from '../util/listeners.ts';
import type { Backend } from './browser-storage.ts';
import { PrefixedStorage } from './prefixed-storage.ts';

/** Raise it when a record changes in a way that a default cannot cover: see docs/contributors/saves.md. */
export const SAVE_VERSION = 2;

const COPY = 'copy:';
const ASIDE = 'aside:';

export type Schema<T> = v.GenericSchema<unknown, T>;
export type Trouble = 'cannot-save' | 'cannot-save-art' | 'damaged' | 'newer';

const Envelope = v.object({ version: v.pipe(v.number(), v.minValue(1)), data: v.unknown() });

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function open<T>(text: string, schema: Schema<T>): { data: T } | 'damaged' | 'newer' {
  const envelope = v.safeParse(Envelope, parseJson(text));
  if (!envelope.success) return 'damaged';
  if (envelope.output.version > SAVE_VERSION) return 'newer';
  const data = v.safeParse(schema, envelope.output.data);
  return data.success ? { data: data.output } : 'damaged';
}

/** Named records that are versioned, validated, and never written over unless they were read. */
export class RecordStore {
  /** Hears the name of a record that has changed, in this tab or another. */
  readonly changed = new Listeners<[string]>();

  private readonly storage: PrefixedStorage;
  private readonly troubles = new Set<Trouble>();
  private readonly troubled = new Listeners<[Trouble]>();
  /** Keys holding something unreadable that there was no room to move. */
  private readonly untouchable = new Set<string>();

  constructor(backend: Backend | undefined, prefix: string) {
    this.storage = new PrefixedStorage(backend, prefix);
    if (!backend) this.report('cannot-save');
  }

  read<T>(name: string, schema: Schema<T>): T | undefined {
    for (const key of [name, COPY + name]) {
      const text = this.storage.read(key);
      if (text === undefined) continue;
      const opened = open(text, schema);
      if (typeof opened === 'object') return opened.data;
      this.setAside(name, key, text);
      this.report(opened);
    }
    return undefined;
  }

  /** Read the record first, so that whatever is unreadable has been set aside. */
  write<T>(name: string, schema: Schema<T>, data: T): void {
    // A bug must fail here, and not put what cannot be read back over both good copies.
    const text = JSON.stringify({ version: SAVE_VERSION, data: v.parse(schema, data) });
    if (this.put(name, text) || (this.makeRoom() && this.put(name, text))) {
      this.put(COPY + name, text);
    } else {
      this.storage.remember(name, text);
      this.report('cannot-save');
    }
    this.changed.call(name);
  }

  remove(name: string): void {
    for (const key of [name, COPY + name]) {
      if (!this.put(key, null)) this.storage.remember(key, null);
    }
    this.changed.call(name);
  }

  /** May name a record that turns out to be unreadable, or gone. */
  names(): string[] {
    const keys = this.storage.keys().filter((key) => !key.startsWith(ASIDE));
    return [...new Set(keys.map((key) => (key.startsWith(COPY) ? key.slice(COPY.length) : key)))];
  }

  /** The text of everything that was set aside. */
  unreadable(): Record<string, string | undefined> {
    const keys = this.storage.keys().filter((key) => key.startsWith(ASIDE));
    return Object.fromEntries(keys.map((key) => [key, this.storage.read(key)]));
  }

  /** Hears of each kind of trouble once, also of those that came before it listened. */
  onTrouble(listener: (trouble: Trouble) => void): void {
    this.troubles.forEach((trouble) => listener(trouble));
    this.troubled.add(listener);
  }

  private put(key: string, text: string | null): boolean {
    return !this.untouchable.has(key) && this.storage.write(key, text);
  }

  private setAside(name: string, key: string, text: string): void {
    const aside = `${ASIDE}${name}:${hashText(text).toString(36)}`;
    if (this.storage.write(aside, text) && this.storage.write(key, null)) return;
    this.untouchable.add(key);
    this.storage.remember(aside, text);
    this.storage.remember(key, null);
  }

  /** A record matters more than the spare copies of others. Returns whether any were dropped. */
  private makeRoom(): boolean {
    const isSpare = (key: string): boolean =>
      key.startsWith(COPY) &&
      this.storage.read(key) === this.storage.readSaved(key.slice(COPY.length));
    const spare = this.storage.keys().filter(isSpare);
    return spare.filter((key) => this.put(key, null)).length > 0;
  }

  report(trouble: Trouble): void {
    if (this.troubles.has(trouble)) return;
    this.troubles.add(trouble);
    this.troubled.call(trouble);
  }
}

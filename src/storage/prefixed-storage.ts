import { CAMPAIGN_ID } from '../campaign/pack.ts';
import type { Backend } from './browser-storage.ts';

/** All itch.io games share one origin, and each upload has a new path: only this marks a game's keys. */
export const prefixOf = (packId: string): string =>
  packId === CAMPAIGN_ID ? 'pennant:' : `pennant-${packId}:`;

/** Our share of the browser's storage. What that refuses is kept in memory, so nothing throws. */
export class PrefixedStorage {
  /** Null for a key that was removed. */
  private readonly unsaved = new Map<string, string | null>();

  constructor(
    private readonly backend: Backend | undefined,
    private readonly prefix: string,
  ) {}

  read(key: string): string | undefined {
    return this.unsaved.has(key) ? (this.unsaved.get(key) ?? undefined) : this.readSaved(key);
  }

  /** What the next visit would find. */
  readSaved(key: string): string | undefined {
    return this.attempt((backend) => backend.getItem(this.prefix + key)) ?? undefined;
  }

  /** Returns whether the browser took it. Null removes the key. */
  write(key: string, text: string | null): boolean {
    const written = this.attempt((backend) => {
      if (text === null) backend.removeItem(this.prefix + key);
      else backend.setItem(this.prefix + key, text);
      return true;
    });
    if (written) this.unsaved.delete(key);
    return written ?? false;
  }

  /** Keeps it until the page closes, or until a later write succeeds. */
  remember(key: string, text: string | null): void {
    this.unsaved.set(key, text);
  }

  keys(): string[] {
    const stored = this.attempt((backend) =>
      Array.from({ length: backend.length }, (_, index) => backend.key(index) ?? ''),
    );
    const ours = (stored ?? []).filter((key) => key.startsWith(this.prefix));
    return [
      ...new Set([...ours.map((key) => key.slice(this.prefix.length)), ...this.unsaved.keys()]),
    ];
  }

  private attempt<T>(use: (backend: Backend) => T): T | undefined {
    try {
      return this.backend && use(this.backend);
    } catch {
      return undefined;
    }
  }
}

import { quote } from '../level/input-error.ts';
import { IMPORT_NOTES as NOTES } from '../text/import-notes.ts';
import { termFor } from '../text/names.ts';

/** One of their words, and what it became. */
export interface MappingRow {
  readonly name: string;
  /** One of our kinds, or `NOTHING`. */
  readonly kind: string;
  /** Tiles and objects. */
  readonly count: number;
  /** Set by the options, not guessed. */
  readonly chosen: boolean;
  /** Why the guess may well be wrong. */
  readonly doubt?: string;
}

export interface LeftOut {
  readonly what: string;
  readonly why: string;
  readonly count: number;
}

export interface ImportReport {
  readonly scale: number;
  readonly mapping: MappingRow[];
  /** The layers, and the names of the objects, that hold terrain before any filter. */
  readonly layers: string[];
  readonly objects: string[];
  readonly leftOut: LeftOut[];
  readonly warnings: string[];
}

export const describeLeftOut = ({ what, why, count }: LeftOut): string =>
  count > 1 ? NOTES.leftOutOften({ what, why, count }) : NOTES.leftOut({ what, why });

export const describeDoubts = ({ mapping }: ImportReport): string[] =>
  mapping.flatMap(({ name, kind, doubt }) =>
    doubt ? NOTES.doubtful({ name: quote(name), kind: termFor(kind), why: doubt }) : [],
  );

/** Gathers what the user should know. It counts, so that a thousand clouds take one line. */
export class Notes {
  private readonly omissions = new Map<string, LeftOut>();
  private readonly cautions = new Set<string>();

  leaveOut(what: string, why: string, count = 1): void {
    const key = `${what}\n${why}`;
    this.omissions.set(key, { what, why, count: count + (this.omissions.get(key)?.count ?? 0) });
  }

  warn(message: string): void {
    this.cautions.add(message);
  }

  get leftOut(): LeftOut[] {
    return [...this.omissions.values()];
  }

  get warnings(): string[] {
    return [...this.cautions];
  }
}

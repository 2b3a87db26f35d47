import { CATALOGUE } from '../game/catalogue.ts';
import { InputError, orRefusal } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { readLevel } from '../level/read.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { unlessStale } from '../session/saved-run.ts';
import type { MyLevel, MyLevels } from '../storage/my-levels.ts';
import { Draft } from './draft.ts';
import { STARTER } from './model/starter.ts';
import { isProof } from '../replay/proof.ts';

export const levelIn = ({ text }: MyLevel): Level | InputError =>
  orRefusal(() => readLevel(text, CATALOGUE).level);

export const runIn = ({ proof }: MyLevel): Run | undefined =>
  proof === undefined ? undefined : unlessStale(() => readRun(proof));

/** Makes drafts out of "My levels", and remembers what was deleted so that it can come back. */
export class Library {
  private readonly bin = new Map<string, MyLevel>();

  constructor(
    readonly myLevels: MyLevels,
    private readonly refuse: (why: string) => void,
  ) {}

  /** The last edited first. A deleted level keeps its place in the list. */
  list(): { entry: MyLevel; deleted: boolean }[] {
    const kept = this.myLevels.list().map((entry) => ({ entry, deleted: false }));
    const binned = [...this.bin.values()]
      .filter(({ id }) => !this.myLevels.get(id))
      .map((entry) => ({ entry, deleted: true }));
    return [...kept, ...binned].sort((a, b) => b.entry.edited - a.entry.edited);
  }

  /** It joins the list when it is first edited. */
  blank(level = STARTER): Draft {
    return new Draft(this.myLevels, { level }, this.refuse);
  }

  /** The last level edited that can still be read. */
  latest(): Draft {
    for (const entry of this.myLevels.list()) {
      const draft = this.open(entry);
      if (draft) return draft;
    }
    return this.blank();
  }

  open(entry: MyLevel): Draft | undefined {
    const level = levelIn(entry);
    if (level instanceof InputError) return undefined;
    return this.draft(level, runIn(entry), entry);
  }

  add(level: Level, run?: Run): Draft {
    const draft = this.draft(level, run);
    draft.save();
    return draft;
  }

  remove(entry: MyLevel): void {
    this.bin.set(entry.id, entry);
    this.myLevels.remove(entry.id);
  }

  restore(entry: MyLevel): void {
    this.bin.delete(entry.id);
    this.myLevels.restore(entry);
  }

  /** A run from outside, or from an older release, counts only once it has been replayed. */
  private draft(level: Level, run: Run | undefined, entry?: MyLevel): Draft {
    const proof = run && isProof(level, run) ? run : undefined;
    return new Draft(this.myLevels, { level, proof }, this.refuse, entry);
  }
}

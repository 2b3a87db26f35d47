import { CATALOGUE } from '../game/catalogue.ts';
import { hashLevel } from '../level/hash.ts';
import type { Level } from '../level/level.ts';
import { writeLevel } from '../level/write.ts';
import { writeRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import type { MyLevel, MyLevels } from '../storage/my-levels.ts';
import { LevelDocument } from './model/level-document.ts';

/** The level being edited, with its proof. It is saved after every edit. */
export class Draft {
  readonly doc: LevelDocument;
  private known: { readonly level: Level; readonly hash: string };
  /** By the hash of the level they win, so undoing an edit brings its proof back. */
  private readonly proofs = new Map<string, Run>();

  /** Without `entry`, it joins "My levels" when it is first edited or saved. */
  constructor(
    private readonly myLevels: MyLevels,
    opened: { level: Level; proof?: Run | undefined },
    refuse: (why: string) => void,
    private entry?: MyLevel,
  ) {
    const { level, proof } = opened;
    this.known = { level, hash: hashLevel(level, CATALOGUE) };
    if (proof) this.proofs.set(this.hash, proof);
    this.doc = new LevelDocument(level, refuse);
    this.doc.subscribe(() => this.noticeEdit());
  }

  get id(): string | undefined {
    return this.entry?.id;
  }

  get level(): Level {
    return this.known.level;
  }

  /** Of what affects play. */
  get hash(): string {
    return this.known.hash;
  }

  /** A run that wins the level as it is now. */
  get proof(): Run | undefined {
    return this.proofs.get(this.hash);
  }

  /** Takes a run that is known to win, unless a faster one is already here. */
  prove(run: Run): void {
    if (this.proof && this.proof.inputs.length < run.inputs.length) return;
    this.proofs.set(this.hash, run);
    this.save();
  }

  save(): void {
    const { level, proof, entry, myLevels } = this;
    const text = writeLevel(level, CATALOGUE);
    const content = { name: level.name, text, proof: proof && writeRun(proof) };
    this.entry = entry ? myLevels.save(entry, content) : myLevels.create(content);
  }

  private noticeEdit(): void {
    const { level } = this.doc;
    if (level === this.level) return;
    this.known = { level, hash: hashLevel(level, CATALOGUE) };
    this.save();
  }
}

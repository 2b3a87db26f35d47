import { CATALOGUE } from '../game/catalogue.ts';
import { hashLevel } from '../level/hash.ts';
import type { Level } from '../level/level.ts';
import { writeLevel } from '../level/write.ts';
import { writeRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import type { MyLevel, MyLevels } from '../storage/my-levels.ts';
import { Workbench } from './model/workbench.ts';

/** The level on the workbench, with its proof. It is saved after every edit. */
export class Draft {
  readonly bench: Workbench;
  private known: { readonly level: Level; readonly hash: string };
  /** By the hash of the level they win, so undoing an edit brings its proof back. */
  private readonly proofs = new Map<string, Run>();

  /** Without `entry`, it joins the shelf when it is first edited or saved. */
  constructor(
    private readonly shelf: MyLevels,
    opened: { level: Level; proof?: Run | undefined },
    refuse: (why: string) => void,
    private entry?: MyLevel,
  ) {
    const { level, proof } = opened;
    this.known = { level, hash: hashLevel(level, CATALOGUE) };
    if (proof) this.proofs.set(this.hash, proof);
    this.bench = new Workbench(level, refuse);
    this.bench.subscribe(() => this.noticeEdit());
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
    const { level, proof, entry, shelf } = this;
    const text = writeLevel(level, CATALOGUE);
    const content = { name: level.name, text, proof: proof && writeRun(proof) };
    this.entry = entry ? shelf.save(entry, content) : shelf.create(content);
  }

  private noticeEdit(): void {
    const { level } = this.bench;
    if (level === this.level) return;
    this.known = { level, hash: hashLevel(level, CATALOGUE) };
    this.save();
  }
}

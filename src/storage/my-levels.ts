import * as v from 'valibot';
import { Count } from './numbers.ts';
import { Collection } from './collection.ts';
import type { RecordStore } from './record-store.ts';

const MyLevel = v.object({
  id: v.string(),
  name: v.string(),
  text: v.string(),
  /** A run that wins it. */
  proof: v.optional(v.string()),
  /** When, in milliseconds since 1970. */
  edited: Count,
});
export type MyLevel = v.InferOutput<typeof MyLevel>;
type LevelContent = Pick<MyLevel, 'name' | 'text' | 'proof'>;

export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

/** The levels made in the editor. Where two versions of one meet, both are kept. */
export class MyLevels extends Collection<MyLevel> {
  constructor(store: RecordStore) {
    super(store, 'levels', { schema: MyLevel, merge: (_ours, theirs) => theirs });
  }

  /** The last edited comes first. */
  list(): MyLevel[] {
    return Object.values(this.export()).sort((a, b) => b.edited - a.edited);
  }

  create({ name, text, proof }: LevelContent): MyLevel {
    const id = newId();
    return this.put(id, { id, name, text, proof, edited: Date.now() });
  }

  /** `previous` is what this tab last read or saved. If another has edited since, this forks. */
  save(previous: MyLevel, { name, text, proof }: LevelContent): MyLevel {
    const { id } = previous;
    const stored = this.get(id) ?? previous;
    if (stored.text !== previous.text) return this.create({ name, text, proof });
    return this.put(id, { id, name, text, proof, edited: Date.now() });
  }

  /** Brings back a level that was removed or exported, unless the very same is here. */
  restore(level: MyLevel): void {
    const stored = this.get(level.id);
    if (!stored) this.put(level.id, level);
    else if (!this.list().some(({ text }) => text === level.text)) this.create(level);
  }

  override import(levels: Record<string, MyLevel>): void {
    Object.values(levels).forEach((level) => this.restore(level));
  }
}

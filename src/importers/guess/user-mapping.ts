import { CATALOGUE } from '../../game/catalogue.ts';
import { InputError, quote } from '../../level/input-error.ts';
import { bare } from '../../level/symbols.ts';
import { NOTHING } from '../options.ts';
import { layerNameOf, type SourceItem } from '../source-level.ts';
import { ownWordsOf, type Guess } from './clues.ts';
import { normalise } from './vocabulary.ts';

export interface GuessedItem extends Guess {
  readonly item: SourceItem;
  /** A name that it would have had, but that stands for other items of another kind. */
  readonly sharedName?: string;
}

function readKind(written: string): string {
  if ([NOTHING, 'empty'].includes(normalise(written))) return NOTHING;
  const found = CATALOGUE.find(
    ({ kind, symbol }) => normalise(kind) === normalise(written) || bare(symbol) === bare(written),
  );
  if (found) return found.kind;
  const kinds = [...CATALOGUE.map(({ kind }) => kind), NOTHING].join(', ');
  throw new InputError(`There is no kind ${quote(written)}. The kinds are: ${kinds}.`);
}

/** The user's own mapping. */
export class UserMapping {
  private readonly kinds: ReadonlyMap<string, string>;
  private readonly used = new Set<string>();

  constructor(private readonly mapping: Readonly<Record<string, string>>) {
    const entries = Object.entries(mapping);
    this.kinds = new Map(entries.map(([name, kind]) => [name.toLowerCase(), readKind(kind)]));
  }

  /** A layer's name speaks only for what has no telling word of its own. */
  find({ item, name, sharedName, isByLayer }: GuessedItem): string | undefined {
    const layers = isByLayer ? [layerNameOf(item), ...[...item.layer].reverse()] : [];
    const chosen = [name, ...ownWordsOf(item), item.picture ?? '', ...layers]
      .filter((word) => word !== sharedName)
      .map((word) => word.toLowerCase())
      .find((word) => this.kinds.has(word));
    if (chosen === undefined) return undefined;
    this.used.add(chosen);
    return this.kinds.get(chosen);
  }

  unused(): string[] {
    return Object.keys(this.mapping).filter((name) => !this.used.has(name.toLowerCase()));
  }
}

import { CATALOGUE } from '../../game/catalogue.ts';
import { InputError, quote } from '../../level/input-error.ts';
import { bare } from '../../level/symbols.ts';
import { NOTHING } from '../options.ts';
import { layerNameOf, ownWordsOf, type SourceItem } from '../source-level.ts';
import { isByLayer, type ItemGuess } from './guess.ts';
import { normalise } from './meaning.ts';

/** `tiles#12` or `#12` for a tile, and `type=Key` for the value of a field. */
const particularsOf = ({ tile, properties }: SourceItem): string[] => [
  ...(tile ? [`${tile.tileset}#${tile.id}`, `#${tile.id}`] : []),
  ...[...properties].map((property) => property.join('=')),
];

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
  find(guess: ItemGuess): string | undefined {
    if (this.kinds.size === 0) return undefined;
    const { item, name, sharedName } = guess;
    const own = [...ownWordsOf(item), item.label ?? '', item.tile?.picture ?? ''];
    const layers = isByLayer(guess) ? [layerNameOf(item), ...[...item.layer.path].reverse()] : [];
    const chosen = [...particularsOf(item), name, ...own, ...layers]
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

import { readField } from '../../level/fields.ts';
import { InputError, quote } from '../../level/input-error.ts';
import type { Definition, FieldValue, FieldValues } from '../../level/level.ts';
import { spareSymbols } from '../../share/spare-symbols.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { termFor } from '../../text/names.ts';
import type { MappedItem } from '../guess/mapping.ts';
import { normalise } from '../guess/meaning.ts';
import { oneLine } from '../header.ts';
import type { Notes } from '../report.ts';
import { COMPOUND_VALUE, type SourceItem } from '../source-level.ts';
import type { CellContent } from './cell-grid.ts';

const SIGN_TEXT =
  /^(sign)?(text|message|msg|sign|content|dialog|dialogue|line|description|label|hint)s?$/;
const FIELD_ALIASES = new Map([
  ['direction', 'facing'],
  ['dir', 'facing'],
  ['movespeed', 'speed'],
]);

/** One with a usual name, or else the first that holds several words. */
function signPropertyOf({ properties }: SourceItem): string | undefined {
  const filled = [...properties].filter(([, value]) => value !== COMPOUND_VALUE);
  const named = filled.find(([name]) => SIGN_TEXT.test(normalise(name)));
  return (named ?? filled.find(([, value]) => /\S\s+\S/.test(value)))?.[0];
}

export const signTextOf = (item: SourceItem): string =>
  oneLine(item.properties.get(signPropertyOf(item) ?? '') ?? '');

/** Gives each item its symbol, and defines a new one when its properties override fields. */
export class SymbolTable {
  readonly definitions: Definition[] = [];
  private readonly symbols = new Map<string, CellContent>();
  private readonly spare = spareSymbols();

  constructor(private readonly notes: Notes) {}

  of(mapped: MappedItem): CellContent {
    const { blueprint } = mapped;
    const overrides = this.overridesOf(mapped);
    const key = JSON.stringify([blueprint.kind, Object.entries(overrides).sort()]);
    const known = this.symbols.get(key);
    if (known) return known;

    const content = { symbol: this.define(mapped, overrides) ?? blueprint.symbol, blueprint };
    this.symbols.set(key, content);
    return content;
  }

  private define({ name, blueprint }: MappedItem, overrides: FieldValues): string | undefined {
    if (Object.keys(overrides).length === 0) return undefined;
    const symbol = this.spare.shift();
    if (symbol) this.definitions.push({ symbol, kind: blueprint.kind, overrides });
    else this.notes.leaveOut(NOTES.what.properties({ name: quote(name) }), NOTES.why.noSymbols);
    return symbol;
  }

  private overridesOf({ item, name, blueprint, used }: MappedItem): FieldValues {
    const overrides: Record<string, FieldValue> = {};
    const signText = blueprint.role === 'sign' ? signPropertyOf(item) : undefined;
    for (const [property, text] of item.properties) {
      if (used.includes(property) || property === signText) continue;
      const wanted = FIELD_ALIASES.get(normalise(property)) ?? normalise(property);
      const field = Object.keys(blueprint.fields).find((it) =>
        [wanted, normalise(property)].includes(normalise(it)),
      );
      const leaveOut = (why: string): void =>
        this.notes.leaveOut(
          NOTES.what.property({ property: quote(property), name: quote(item.className || name) }),
          why,
          item.places.length,
        );
      if (!field) {
        leaveOut(NOTES.why.noField({ kind: termFor(blueprint.kind) }));
        continue;
      }
      try {
        const value = readField(blueprint, field, text.trim());
        if (value !== blueprint.fields[field]?.default) overrides[field] = value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        leaveOut(error.message);
      }
    }
    return overrides;
  }
}

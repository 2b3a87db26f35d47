import { readField } from '../../level/fields.ts';
import { InputError, quote } from '../../level/input-error.ts';
import type { Definition, FieldValue, FieldValues } from '../../level/level.ts';
import { spareSymbols } from '../../share/spare-symbols.ts';
import type { MappedItem } from '../guess/mapping.ts';
import { normalise } from '../guess/vocabulary.ts';
import { oneLine } from '../header.ts';
import type { Notes } from '../report.ts';
import type { SourceItem } from '../source-level.ts';
import type { CellContent } from './cell-grid.ts';

const isSignText = (property: string): boolean => /^(text|message|sign)$/i.test(property);

export function signTextOf({ properties }: SourceItem): string {
  return oneLine([...properties].find(([name]) => isSignText(name))?.[1] ?? '');
}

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
    else this.notes.leaveOut(`the properties of ${quote(name)}`, 'no symbols are left to define.');
    return symbol;
  }

  private overridesOf({ item, name, blueprint, used }: MappedItem): FieldValues {
    const overrides: Record<string, FieldValue> = {};
    for (const [property, text] of item.properties) {
      if (used.includes(property) || (blueprint.role === 'sign' && isSignText(property))) continue;
      const field = Object.keys(blueprint.fields).find(
        (it) => normalise(it) === normalise(property),
      );
      const leaveOut = (why: string): void =>
        this.notes.leaveOut(
          `the property ${quote(property)} of ${quote(name)}`,
          why,
          item.places.length,
        );
      if (!field) {
        leaveOut(`${blueprint.kind} has no such field.`);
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

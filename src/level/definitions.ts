import type { Catalogue } from './catalogue.ts';
import { readField, withoutQuotes } from './fields.ts';
import { InputError, quote } from './input-error.ts';
import { EMPTY, type Definition, type FieldValue } from './level.ts';
import { LIMITS, withCommas } from './limits.ts';
import { bare, splitSymbols } from './symbols.ts';

/**
 * Reads `🐞 = 🐌 speed=3`. The base is an earlier definition's symbol or, failing that, a built-in
 * symbol or a kind's name. Later definitions do not change what it means.
 */
export function readDefinition(
  text: string,
  catalogue: Catalogue,
  earlier: readonly Definition[],
): Definition {
  if (earlier.length >= LIMITS.definitions) {
    throw new InputError(`more than the limit of ${withCommas(LIMITS.definitions)} definitions.`);
  }
  const tight = text.split('=').map((part) => part.trim());
  // A value runs up to the next field's name, so it may hold a decimal comma.
  const [head = '', ...settings] = tight
    .join('=')
    .replace(/[\s,]+/g, (gap) => (gap === ',' ? gap : ' '))
    .replace(/[ ,]$/, '')
    .split(/[ ,](?=[a-z][\w-]{0,40}=)/i);
  const [written = '', baseName, ...surplus] = head.split('=');
  const [symbol, ...more] = splitSymbols(written, 2);
  if (!symbol || more.length > 0 || !baseName || surplus.length > 0) {
    throw new InputError(`write a definition like "define: 🐞 = 🐌 speed=3", not ${quote(text)}.`);
  }
  if (symbol === EMPTY)
    throw new InputError(`${written} is the empty cell. Define another symbol.`);
  if (earlier.some((definition) => bare(definition.symbol) === symbol)) {
    throw new InputError(`${written} is defined twice. Define another symbol.`);
  }
  if (/[/`~:]/.test(symbol)) throw new InputError(`${symbol} is punctuation in a level file.`);

  const parent = earlier.find((definition) => bare(definition.symbol) === bare(baseName));
  const wanted = parent?.kind ?? withoutQuotes(bare(baseName)).toLowerCase();
  const base = catalogue.find((kind) => kind.kind === wanted || bare(kind.symbol) === wanted);
  if (!base) {
    const symbols = catalogue.map((kind) => kind.symbol).join(' ');
    throw new InputError(`${quote(baseName)} is not in the legend. Use one of: ${symbols}`);
  }

  const overrides: Record<string, FieldValue> = { ...parent?.overrides };
  for (const setting of settings.filter(Boolean)) {
    const [name = '', ...value] = setting.split('=');
    overrides[name.toLowerCase()] = readField(base, name.toLowerCase(), value.join('='));
  }
  return { symbol: written, kind: base.kind, overrides };
}

/** The symbol of `. = ⬜`, which makes it another way to type an empty cell. */
export function readEmptyAlias(text: string): string | undefined {
  const [, alias = '', base = ''] = /^(\S{1,16}?)\s*=\s*(\S{1,16})$/.exec(text) ?? [];
  const isEmpty = /^(empty|air)$/i.test(base) || splitSymbols(base).join('') === EMPTY;
  const [symbol, ...more] = splitSymbols(alias, 2);
  return isEmpty && more.length === 0 ? symbol : undefined;
}

/** A base whose symbol the level has shadowed is written by name. */
export function writeDefinitions(
  definitions: readonly Definition[],
  catalogue: Catalogue,
): string[] {
  const defined = new Set(definitions.map(({ symbol }) => bare(symbol)));
  return definitions.map(({ symbol, kind, overrides }) => {
    const base = catalogue.find((entry) => entry.kind === kind && !defined.has(bare(entry.symbol)));
    const settings = Object.entries(overrides).map(([name, value]) => `${name}=${value}`);
    return [symbol, '=', base?.symbol ?? kind, ...settings].join(' ');
  });
}

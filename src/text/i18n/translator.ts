import { Listeners } from '../../util/listeners.ts';
import { englishOf, keyOf, type Catalogue, type Message } from './catalogue.ts';
import type { Locale } from './languages.ts';

/** A number or a list is written as the language writes it. */
export type Value = string | number | readonly string[];
export type Values = Readonly<Record<string, Value>>;

export const PLACEHOLDER = /\{(\w+)\}/g;

export class Translator {
  readonly changed = new Listeners();
  locale: Locale = { language: 'en', formats: 'en' };
  private catalogue: Catalogue | undefined;

  /** English needs no catalogue. */
  use(locale: Locale, catalogue?: Catalogue): void {
    this.locale = locale;
    this.catalogue = catalogue;
    this.changed.call();
  }

  /** A message with no translation stays English. `count` chooses among plural forms. */
  translate(section: string, english: Message, values?: Values): string {
    const translated = this.catalogue?.[keyOf(section, englishOf(english))];
    const message = translated ?? english;
    const text =
      typeof message === 'string' ? message : this.pluralOf(message, !translated, values);
    if (!values) return text;
    return text.replace(PLACEHOLDER, (whole, name: string) => this.format(values[name] ?? whole));
  }

  /** As "a, b or c". */
  anyOf(names: readonly string[]): string {
    return new Intl.ListFormat(this.locale.formats, { type: 'disjunction' }).format(names);
  }

  private pluralOf(forms: Exclude<Message, string>, isEnglish: boolean, values?: Values): string {
    const rules = new Intl.PluralRules(isEnglish ? 'en' : this.locale.language);
    return forms[rules.select(Number(values?.count))] || forms.other;
  }

  private format(value: Value): string {
    const { formats } = this.locale;
    if (typeof value === 'string') return value;
    if (typeof value === 'number') return value.toLocaleString(formats);
    return new Intl.ListFormat(formats, { style: 'narrow' }).format(value);
  }
}

/** The page has one language at a time. The command line leaves it English. */
export const translator = new Translator();

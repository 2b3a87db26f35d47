import type { Message } from './catalogue.ts';
import { translator, type Value, type Values } from './translator.ts';

type PlaceholdersOf<English> = English extends `${string}{${infer Name}}${infer Rest}`
  ? Name | PlaceholdersOf<Rest>
  : never;

class Template<Filling> {
  /** Only a type: what its placeholders take. */
  declare readonly filling: Filling;

  constructor(readonly english: Message) {}
}

type FillingOf<English> = Record<PlaceholdersOf<English>, Value>;

/** A message with `{placeholders}` that the code fills in. */
export const template = <English extends string>(english: English): Template<FillingOf<English>> =>
  new Template(english);

/** A template whose wording depends on its `count`. */
export const plural = <English extends string>(
  one: string,
  other: English,
): Template<FillingOf<English> & { count: number }> => new Template({ one, other });

/** Strings stay strings, and each template becomes a function. */
type Text<Source> = Source extends string
  ? string
  : Source extends Template<infer Filling>
    ? (values: Filling) => string
    : { readonly [Key in keyof Source]: Text<Source[Key]> };

/** The English of every section defined so far. Translations are checked against it. */
export const DEFINED: [section: string, english: Message][] = [];

function bind(section: string, source: object): object {
  const text = Array.isArray(source) ? [] : {};
  for (const [key, entry] of Object.entries(source) as [string, string | object][]) {
    let property: PropertyDescriptor;
    if (typeof entry === 'string') {
      DEFINED.push([section, entry]);
      property = { get: () => translator.translate(section, entry) };
    } else if (entry instanceof Template) {
      DEFINED.push([section, entry.english]);
      property = {
        value: (values: Values) => translator.translate(section, entry.english, values),
      };
    } else property = { value: bind(section, entry) };
    Object.defineProperty(text, key, { ...property, enumerable: true });
  }
  return text;
}

/** A section of English whose strings are read in the language of the moment. So never keep one in a constant. */
export const defineText = <const Source extends object>(
  section: string,
  english: Source,
): Text<Source> => bind(section, english) as Text<Source>;

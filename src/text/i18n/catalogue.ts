import { Hasher } from '../../level/hasher.ts';

export type PluralForms = { readonly [Form in Intl.LDMLPluralRule]?: string } & {
  readonly other: string;
};

export type Message = string | PluralForms;

/** A language's file: for each section, the translation of each English message. */
export type Translations = Readonly<Record<string, Readonly<Record<string, Message>>>>;

/** A language as it is downloaded. A short key stands for each section and English message. */
export type Catalogue = Readonly<Record<string, Message>>;

export const englishOf = (message: Message): string =>
  typeof message === 'string' ? message : message.other;

export const keyOf = (section: string, english: string): string =>
  new Hasher().text(section).text(english).toNumber().toString(36);

/** Blanks are left out, so that a language can be tried before it is finished. */
export const catalogueOf = (translations: Translations): Catalogue =>
  Object.fromEntries(
    Object.entries(translations).flatMap(([section, messages]) =>
      Object.entries(messages)
        .filter(([, message]) => englishOf(message) !== '')
        .map(([english, message]) => [keyOf(section, english), message]),
    ),
  );

/** Each language's tag and its own name. All but English have a file in `text/translations`. */
export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  'pt-BR': 'Português (Brasil)',
  ru: 'Русский',
  ja: '日本語',
  'zh-Hans': '简体中文',
} as const;

export type LanguageTag = keyof typeof LANGUAGES;

export const LANGUAGE_TAGS = Object.keys(LANGUAGES) as LanguageTag[];

export interface Locale {
  readonly language: LanguageTag;
  /** The tag that numbers and dates follow, which may name a region, as `en-GB` does. */
  readonly formats: string;
}

const baseOf = (tag: string): string => tag.toLowerCase().replace(/-.*/, '');

/** The language that was `chosen`, or else the first of the browser's that we have, or else English. */
export function localeFor(chosen: string | undefined, browser: readonly string[]): Locale {
  const wanted = chosen ? [chosen, ...browser] : browser;
  const [language = 'en'] = wanted.flatMap((tag) =>
    LANGUAGE_TAGS.filter((ours) => baseOf(ours) === baseOf(tag)),
  );
  // Some systems report tags such as `en-US@posix`, which `Intl` refuses.
  const regional = browser.find((tag) => new RegExp(`^${language}-[A-Z]{2}$`).test(tag));
  return { language, formats: regional ?? language };
}

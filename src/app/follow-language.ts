import { offerReload } from '../scenes/loading.tsx';
import type { Uses } from '../scenes/services.ts';
import type { Catalogue } from '../text/i18n/catalogue.ts';
import { localeFor, type LanguageTag, type Locale } from '../text/i18n/languages.ts';
import { translator } from '../text/i18n/translator.ts';

async function fetchCatalogue(language: LanguageTag): Promise<Catalogue | undefined> {
  if (language === 'en') return undefined;
  const file = (await import(`../text/translations/${language}.json`)) as { default: Catalogue };
  return file.default;
}

/** Keeps the page in the language of the settings. Resolves once the first is in use, or has failed to load. */
export function followLanguage({ saves, notices }: Uses<'saves' | 'notices'>): Promise<void> {
  let wanted: Locale | undefined;
  async function update(): Promise<void> {
    const locale = localeFor(saves.settings.value.language, navigator.languages);
    if (locale.formats === wanted?.formats) return;
    wanted = locale;
    const catalogue = await fetchCatalogue(locale.language).catch(() => null);
    if (wanted !== locale) return;
    if (catalogue === null) return offerReload(notices);
    document.documentElement.lang = locale.language;
    translator.use(locale, catalogue);
  }
  saves.settings.subscribe(() => void update());
  addEventListener('languagechange', () => void update());
  return update();
}

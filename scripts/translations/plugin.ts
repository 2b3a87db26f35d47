import type { Plugin } from 'vite';
import { catalogueOf, type Translations } from '../../src/text/i18n/catalogue.ts';

/** Ships each language without the English that its file is keyed by. */
export function translationsPlugin(): Plugin {
  return {
    name: 'translations',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/text\/translations\/[^/]+\.json$/ },
      handler: (json) => JSON.stringify(catalogueOf(JSON.parse(json) as Translations)),
    },
  };
}

import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { catalogueOf, type Translations } from '../../src/text/i18n/catalogue.ts';
import { readTranslations, TRANSLATED } from './files.ts';

const PAGE_SCRIPT = 'page-text.js';
/** An English browser does not download it. */
const PAGE_SCRIPT_LOADER = `/^en/.test(navigator.language)||(document.head.appendChild(document.createElement('script')).src='${PAGE_SCRIPT}')`;

function pageScript(): string {
  const texts = TRANSLATED.map((tag) => [tag.split('-')[0], readTranslations(tag).page]);
  const script = readFileSync('scripts/translations/page-script.js', 'utf8');
  return `var PAGE_TEXT = ${JSON.stringify(Object.fromEntries(texts))};\n${script}`;
}

/** Ships each language without the English that its file is keyed by, and the page's own words apart. */
export const translationPlugins = (): Plugin[] => [
  {
    name: 'translations',
    enforce: 'pre',
    transform: {
      filter: { id: /\/src\/text\/translations\/[^/]+\.json$/ },
      handler: (json) => JSON.stringify(catalogueOf(JSON.parse(json) as Translations)),
    },
  },
  {
    name: 'page-text',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'script', children: PAGE_SCRIPT_LOADER, injectTo: 'head' }],
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: PAGE_SCRIPT, source: pageScript() });
    },
  },
];

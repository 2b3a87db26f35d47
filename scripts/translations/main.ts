// Lists what each language lacks. With --update, it first brings each file into line with the English.
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { readArgs } from '../args.ts';
import { problemsOf, updated } from './compare.ts';
import { gatherEnglish } from './english.ts';
import { fileOf, readTranslations, TRANSLATED } from './files.ts';

const { values } = readArgs({ options: { update: { type: 'boolean' } } });
const english = await gatherEnglish();

/** Most problems are the same in every language, and are told once. */
const languagesWith = new Map<string, string[]>();
for (const language of TRANSLATED) {
  if (values.update) {
    const filepath = fileOf(language);
    const json = JSON.stringify(updated(english, readTranslations(language), language), null, 2);
    writeFileSync(filepath, await format(json, { ...(await resolveConfig(filepath)), filepath }));
  }
  for (const problem of problemsOf(english, readTranslations(language), language))
    languagesWith.set(problem, [...(languagesWith.get(problem) ?? []), language]);
}

for (const [problem, languages] of languagesWith)
  console.log(`[${languages.join(' ')}] ${problem}`);
if (languagesWith.size > 0) process.exitCode = 1;
else console.log(`Complete: ${TRANSLATED.join(', ')}.`);

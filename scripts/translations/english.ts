// Gathers every English message that a language must translate, from wherever it is written.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { allWorldsOf } from '../../src/campaign/pack.ts';
import { EXAMPLES } from '../../src/editor/model/examples.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { splitPrompts } from '../../src/input/prompts.ts';
import { STYLES } from '../../src/level/dressing/styles.ts';
import { COLOURS } from '../../src/level/fields.ts';
import { THEMES, TUNES } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';
import { NAME_WORDS } from '../../src/solver/daily/generate.ts';
import { englishOf, type Message } from '../../src/text/i18n/catalogue.ts';
import { DEFINED } from '../../src/text/i18n/define.ts';
import { sentenceCase } from '../../src/text/names.ts';
import { fetchLooks } from '../../src/view/art/late-looks.ts';
import { LOOKS } from '../../src/view/art/looks.ts';
import { readCampaign } from '../campaign/read-campaign.ts';

/** For each section, its messages by their keys in a language's file. */
export type English = ReadonlyMap<string, ReadonlyMap<string, Message>>;

const TEXT_FOLDER = 'src/text';
const LEVELS_FOLDER = 'public/levels';

function wordsOfLevel(text: string): string[] {
  const { name, signs } = readLevel(text, CATALOGUE).level;
  return [name, ...signs];
}

function campaignWords(): string[] {
  const pack = readCampaign(LEVELS_FOLDER, { allowsBadLevels: false, warn: () => undefined });
  const wordsIn = (file: string): string[] =>
    wordsOfLevel(readFileSync(join(LEVELS_FOLDER, file), 'utf8'));
  return [
    ...[pack.story, pack.ending, pack.completeEnding].flatMap((captions) => captions ?? []),
    ...(pack.village ? wordsIn(pack.village) : []),
    ...allWorldsOf(pack).flatMap(({ name, story = [], levels }) => [
      name,
      ...story,
      ...levels.flatMap(({ file }) => wordsIn(file)),
    ]),
  ];
}

async function formatNames(): Promise<string[]> {
  await fetchLooks();
  const fields = CATALOGUE.flatMap((kind) => Object.entries(kind.fields));
  return [
    ...CATALOGUE.map(({ kind }) => kind),
    ...fields.map(([name]) => name),
    ...fields.flatMap(([, spec]) => (spec.type === 'choice' ? spec.choices : [])),
    ...[...COLOURS.keys(), ...THEMES, ...TUNES, ...Object.values(STYLES).flat()],
    ...[...LOOKS.values()].flatMap(({ states = ['idle'] }) => states),
  ].map(sentenceCase);
}

const helpLines = (): string[] =>
  CATALOGUE.flatMap((kind) => [kind, ...Object.values(kind.fields)].map(({ help }) => help));

/** What the page says by itself, before or without the game's code. */
function pageWords(): string[] {
  const body = readFileSync('index.html', 'utf8').replace(/^.*<body/s, '<body');
  const labels = Array.from(body.matchAll(/aria-label="(.*?)"/g), ([, label = '']) => label);
  const texts = body.replace(/="[^"]*"|<!--.*?-->|<noscript>.*?<\/noscript>/gs, '').split(/<.*?>/s);
  return [...labels, ...texts.map((text) => text.trim().replace(/\s+/g, ' '))];
}

/** A sign that only shows a button has none. */
const hasWords = (text: string): boolean =>
  splitPrompts(text).some((part) => typeof part === 'string' && /\p{L}/u.test(part));

export async function gatherEnglish(): Promise<English> {
  for (const file of readdirSync(TEXT_FOLDER).filter((name) => /^[^.]+\.ts$/.test(name)))
    await import(pathToFileURL(join(TEXT_FOLDER, file)).href);
  const elsewhere = {
    page: pageWords(),
    names: await formatNames(),
    help: helpLines(),
    examples: EXAMPLES.flatMap(wordsOfLevel),
    'daily-names': NAME_WORDS,
    campaign: campaignWords(),
  };
  const entries = [
    ...[...DEFINED].sort(([a], [b]) => a.localeCompare(b, 'en')),
    ...Object.entries(elsewhere).flatMap(([section, texts]) =>
      texts.map((text) => [section, text] as const),
    ),
  ];

  const english = new Map<string, Map<string, Message>>();
  for (const [section, message] of entries) {
    const key = englishOf(message);
    if (hasWords(key)) english.set(section, (english.get(section) ?? new Map()).set(key, message));
  }
  return english;
}

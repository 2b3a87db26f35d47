import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

export const TABLE_FILE = 'src/share/shortcode-table.ts';

/** Emojibase's lists for Discord, Slack, GitHub and Unicode. Where they disagree, the first wins. */
const LISTS = ['joypixels', 'iamcal', 'github', 'cldr'];

/** Release 1 read these so, whatever the lists now say. */
const KEPT = { '1F41E': 'beetle' };

/** Flags, keycaps, skin tones and joined people are half of the data, and make poor symbols. */
const LEFT_OUT =
  /\p{RI}|\p{Emoji_Modifier}|[\u20e3\u{e007f}]|\p{Emoji_Modifier_Base}.*\u200d|\u200d[♀♂]/u;

type List = Record<string, string | string[]>;

const { resolve } = createRequire(import.meta.url);
const readData = (path: string): string => readFileSync(resolve(`emojibase-data/${path}`), 'utf8');

function emojiOf(hexCode: string): string {
  const points = hexCode.split('-').filter((point) => point !== 'FE0F');
  return String.fromCodePoint(...points.map((point) => parseInt(point, 16)));
}

/** The source of a module with a line for each emoji: the emoji, then its names. */
export function writeTable(): string {
  const lists = LISTS.map((list) => JSON.parse(readData(`en/shortcodes/${list}.json`)) as List);
  const taken = new Set<string>();
  const lines = new Map<string, string>();
  for (const [hexCode, names] of [KEPT, ...lists].flatMap((list: List) => Object.entries(list))) {
    const emoji = emojiOf(hexCode);
    if (LEFT_OUT.test(emoji)) continue;
    for (const name of [names].flat()) {
      if (taken.has(name) || !/^[a-z][\w+-]*$/.test(name)) continue;
      taken.add(name);
      lines.set(emoji, `${lines.get(emoji) ?? emoji} ${name}`);
    }
  }
  return `// Generated from emojibase-data by \`npm run shortcodes\`.
/*! emojibase-data: ${readData('LICENSE').trim()} */
export const SHORTCODE_TABLE = \`${[...lines.values()].sort().join('\n')}\`;
`;
}

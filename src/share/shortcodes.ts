import { SHORTCODE_TABLE } from './shortcode-table.ts';

/** What Discord, Slack and GitHub call each emoji. */
export const EMOJI_BY_SHORTCODE: ReadonlyMap<string, string> = new Map(
  SHORTCODE_TABLE.split('\n').flatMap((line) => {
    const [emoji = '', ...names] = line.split(' ');
    return names.map((name) => [name, emoji] as const);
  }),
);

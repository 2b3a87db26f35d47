// Progress in a pack as a line of text. Levels, worlds and items go by a hash of their ids, so a code
// stays good when levels are added or moved.
import { allLevelsOf, allWorldsOf, type Pack, type ShopItem } from '../campaign/pack.ts';
import { checkTextLength } from '../level/lines.ts';
import { ByteReader, ByteWriter } from '../share/bytes.ts';
import { codeToPayload, fnv1a, payloadToCode } from '../share/envelope.ts';
import type { Time } from './best.ts';
import type { LevelProgress, SavedProgress } from './progress.ts';

const NAME = 'pennantsave';

const Flag = {
  Opened: 1,
  Seen: 2,
  Played: 4,
  Won: 8,
  Assisted: 16,
  Skipped: 32,
  Secret: 64,
  Friend: 128,
  Ghost: 256,
  Bought: 512,
  Worn: 1024,
  Together: 2048,
  AssistedTogether: 4096,
};

/** 28 bits, which are written as four bytes. */
const hashOf = (id: string): number => fnv1a(new TextEncoder().encode(id)) >>> 4;

const idsIn = (pack: Pack): string[] =>
  [...allLevelsOf(pack), ...allWorldsOf(pack), ...pack.shop, pack].map(({ id }) => id);

const itemOf = ({ shop }: Pack, id: string): ShopItem | undefined =>
  shop.find((item) => item.id === id);

function flagsOf(progress: SavedProgress, pack: Pack, id: string): number {
  const { levels, opened, seen, bought, outfit } = progress;
  const [level, item] = [levels[id], itemOf(pack, id)];
  return (
    (opened.includes(id) ? Flag.Opened : 0) |
    (seen.includes(id) ? Flag.Seen : 0) |
    (level ? Flag.Played : 0) |
    (level?.best ? Flag.Won : 0) |
    (level?.best?.assisted ? Flag.Assisted : 0) |
    (level?.together ? Flag.Together : 0) |
    (level?.together?.assisted ? Flag.AssistedTogether : 0) |
    (level?.skipped ? Flag.Skipped : 0) |
    (level?.secret ? Flag.Secret : 0) |
    (level?.friend ? Flag.Friend : 0) |
    (level?.ghost ? Flag.Ghost : 0) |
    (bought.includes(id) ? Flag.Bought : 0) |
    (item && outfit[item.slot] === item.name ? Flag.Worn : 0)
  );
}

export function writeProgressCode(progress: SavedProgress, pack: Pack): string {
  const out = new ByteWriter();
  for (const id of new Set(idsIn(pack))) {
    const flags = flagsOf(progress, pack, id);
    if (!flags) continue;
    const { gems, coins, best, together } = progress.levels[id] ?? {};
    for (const number of [hashOf(id), flags, gems, coins, best?.ticks, together?.ticks]) {
      if (number !== undefined) out.number(number);
    }
  }
  return payloadToCode(NAME, out.toBytes());
}

function readLevelProgress(input: ByteReader, flags: number): LevelProgress {
  const readTime = (won: number, assisted: number): Time | undefined =>
    flags & won ? { ticks: input.number(), assisted: Boolean(flags & assisted) } : undefined;
  return {
    gems: input.number(),
    coins: input.number(),
    best: readTime(Flag.Won, Flag.Assisted),
    together: readTime(Flag.Together, Flag.AssistedTogether),
    skipped: Boolean(flags & Flag.Skipped),
    secret: Boolean(flags & Flag.Secret) || undefined,
    friend: Boolean(flags & Flag.Friend) || undefined,
    ghost: Boolean(flags & Flag.Ghost) || undefined,
    // A new field must be given a place in the code.
  } satisfies Record<keyof LevelProgress, unknown>;
}

/** `unknown` counts the levels played that this pack does not have. */
export function readProgressCode(
  text: string,
  pack: Pack,
): { progress: SavedProgress; unknown: number } {
  checkTextLength(text);
  const code = text
    .replace(/[^A-Za-z\d-]/g, '')
    .replace(new RegExp(`^.*?${NAME}(?=\\d)`, 'i'), NAME);
  const input = new ByteReader(codeToPayload(NAME, code));
  const ids = new Map(idsIn(pack).map((id) => [hashOf(id), id]));
  const progress: SavedProgress = { levels: {}, opened: [], seen: [], bought: [], outfit: {} };
  let unknown = 0;
  while (!input.isFinished) {
    const [id, flags] = [ids.get(input.number()), input.number()];
    const level = flags & Flag.Played ? readLevelProgress(input, flags) : undefined;
    if (id === undefined) {
      if (level) unknown++;
      continue;
    }
    if (level) progress.levels[id] = level;
    if (flags & Flag.Opened) progress.opened.push(id);
    if (flags & Flag.Seen) progress.seen.push(id);
    if (flags & Flag.Bought) progress.bought.push(id);
    const worn = flags & Flag.Worn ? itemOf(pack, id) : undefined;
    if (worn) progress.outfit[worn.slot] = worn.name;
  }
  return { progress, unknown };
}

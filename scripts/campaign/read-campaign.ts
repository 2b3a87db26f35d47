import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buildPack } from '../../src/campaign/build-pack.ts';
import { MANIFEST_FILE, readManifest } from '../../src/campaign/manifest.ts';
import { allLevelsOf, type Pack } from '../../src/campaign/pack.ts';
import { readFileBytes } from '../../src/cli/read-file.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { secretFlag } from '../../src/game/objects/flag.ts';
import { decodeText } from '../../src/level/decode.ts';
import { InputError, located, orRefusal } from '../../src/level/input-error.ts';
import { BLANK_LEVEL, type Level } from '../../src/level/level.ts';
import { LIMITS } from '../../src/level/limits.ts';
import { readLevel } from '../../src/level/read.ts';

export interface CampaignOptions {
  /** While developing, a half-edited level must not stop the others from being played. */
  readonly allowsBadLevels: boolean;
  warn(message: string): void;
}

/** Stands for a bad level. Another level's lock may need it to have a secret flag. */
const PLACEHOLDER: Level = { ...BLANK_LEVEL, rows: [[secretFlag.symbol]] };

/** The pack whose manifest is in `folder`. */
export function readCampaign(folder: string, { allowsBadLevels, warn }: CampaignOptions): Pack {
  const textOf = (file: string): string =>
    decodeText(readFileBytes(join(folder, file), LIMITS.textBytes));
  function levelAt(file: string): Level {
    const level = orRefusal(() => readLevel(textOf(file), CATALOGUE).level);
    if (!(level instanceof InputError)) return level;
    if (!allowsBadLevels) throw level;
    warn(`${file}: ${level.message}`);
    return PLACEHOLDER;
  }

  const manifest = located(MANIFEST_FILE, () => readManifest(textOf(MANIFEST_FILE)));
  const pack = buildPack(manifest, levelAt);
  const listed = new Set([pack.village, ...allLevelsOf(pack).map(({ file }) => file)]);
  for (const path of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.replaceAll(sep, '/');
    if (file.endsWith('.bw') && !listed.has(file))
      warn(`${file} is not listed in ${MANIFEST_FILE}.`);
  }
  return pack;
}

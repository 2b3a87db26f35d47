import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describeLevel, type CampaignEntry } from '../../src/campaign/entry.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { decodeText } from '../../src/level/decode.ts';
import { InputError } from '../../src/level/input-error.ts';
import { THEMES, type ThemeName } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';

const NUMBERED_LEVEL = /^\d+-.+\.bw$/;

type Warn = (message: string) => void;

function readEntry(world: ThemeName, path: string, warn: Warn): CampaignEntry[] {
  try {
    const { level } = readLevel(decodeText(readFileSync(path)), CATALOGUE);
    return [describeLevel(world, basename(path, '.bw'), level)];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A half-edited level must not stop the others from being played.
    warn(`${path} is left out of the campaign. ${error.message}`);
    return [];
  }
}

/** Every `<world>/<number>-<name>.bw` under `folder`, in the order of play. */
export function readCampaign(folder: string, warn: Warn): CampaignEntry[] {
  return THEMES.filter((world) => existsSync(join(folder, world))).flatMap((world) =>
    readdirSync(join(folder, world))
      .filter((file) => NUMBERED_LEVEL.test(file))
      .flatMap((file) => readEntry(world, join(folder, world, file), warn))
      .sort((a, b) => a.number - b.number),
  );
}

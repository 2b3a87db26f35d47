import { join } from 'node:path';
import { exportGame } from '../campaign/export-game.ts';
import { zipFiles } from '../campaign/pack-archive.ts';
import { allLevelsOf } from '../campaign/pack.ts';
import { stemOf } from '../importers/file-set.ts';
import { PACK_EXTENSION } from '../importers/file-types.ts';
import { InputError, quote } from '../level/input-error.ts';
import { LIMITS, withCommas } from '../level/limits.ts';
import { findGame } from './built-game.ts';
import { command, Exit } from './command.ts';
import { readTheme } from './convert.ts';
import { loadPack } from './load-pack.ts';
import { tell, warn } from './output.ts';
import { readFileBytes } from './read-file.ts';
import { writeOutput } from './write-file.ts';

const readBuilt = async (path: string): Promise<Uint8Array> =>
  readFileBytes(join(findGame(), path), LIMITS.fileBytes);

export const build = command({
  usage:
    'build PACK_OR_LEVELS... -o GAME.zip [--title TEXT] [--author TEXT] [--id ID] [--theme NAME]',
  summary: `Makes a game of its own, ready for itch.io; with -o PACK${PACK_EXTENSION}, a pack to drop on Pennant.`,
  operands: ['pack_or_levels'],
  takesMore: true,
  options: {
    output: { type: 'string', short: 'o' },
    title: { type: 'string' },
    author: { type: 'string' },
    id: { type: 'string' },
    theme: { type: 'string' },
  },
  async run({ pack_or_levels: first }, { output, ...flags }, more) {
    if (!output) throw new InputError('Say where to write it, such as -o game.zip.');
    const { archive, wasPack, files } = loadPack([first, ...more], {
      ...flags,
      title: flags.title ?? (stemOf(output) || 'Game'),
      theme: flags.theme === undefined ? undefined : readTheme(flags.theme),
      art: flags.theme === undefined,
    });
    const [flag] = Object.keys(flags);
    if (wasPack && flag)
      throw new InputError(`--${flag} is for levels. A pack says all in its manifest.`);

    const isPack = output.toLowerCase().endsWith(PACK_EXTENSION);
    const zip = isPack ? zipFiles(archive.files) : await exportGame(archive, readBuilt);
    writeOutput(output, zip, files);

    const { pack, warnings } = archive;
    warn(warnings);
    if (pack.unproven?.length) tell('To prove a level: pennant solve LEVEL.bw -o LEVEL.run');
    const count = allLevelsOf(pack).length;
    const size = `${withCommas(Math.ceil(zip.length / 1000))} KB`;
    tell(`${output}: ${quote(pack.name)}, ${count} ${count === 1 ? 'level' : 'levels'}, ${size}.`);
    if (!wasPack && !flags.id)
      tell(
        `Its id is ${pack.id}. Give later versions --id ${pack.id}, so that players keep their saves.`,
      );
    return Exit.Success;
  },
});

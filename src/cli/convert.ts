import { CATALOGUE } from '../game/catalogue.ts';
import { NOTHING } from '../importers/options.ts';
import type { ImportReport } from '../importers/report.ts';
import { parseDecimal } from '../level/fields.ts';
import { InputError, quote } from '../level/input-error.ts';
import { THEMES, type ThemeName } from '../level/level.ts';
import { writeLevel } from '../level/write.ts';
import { command, Exit } from './command.ts';
import { loadLevel, openFromDisk } from './load-level.ts';
import { print, tell, warn } from './output.ts';
import { writeArt, writeOutput } from './write-file.ts';

function readScale(text: string): number {
  const scale = parseDecimal(text);
  if (scale !== undefined && scale > 0) return scale;
  throw new InputError(`--scale must be a number above 0, such as 0.5, not ${quote(text)}.`);
}

function readPair(text: string): [theirs: string, kind: string] {
  const at = text.lastIndexOf('=');
  if (at > 0) return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  throw new InputError(`--map takes THEIRS=KIND, such as Chest=gem, not ${quote(text)}.`);
}

export function readTheme(text: string): ThemeName {
  const theme = THEMES.find((name) => name === text.toLowerCase());
  if (theme) return theme;
  throw new InputError(`--theme must be one of ${THEMES.join(', ')}, not ${quote(text)}.`);
}

function tellMapping({ scale, mapping }: ImportReport): void {
  tell(`Scale: ${scale}`);
  for (const { name, kind, count, doubt } of mapping) {
    const row = `${String(count).padStart(7)} ${name} → ${kind}`;
    if (doubt) tell(`${row} (doubtful)`);
    else if (kind !== NOTHING) tell(row);
  }
}

export const convert = command({
  usage:
    'convert FILE [-o LEVEL] [--list] [--level NAME] [--join] [--scale N] [--map THEIRS=KIND]... ' +
    '[--layer NAME]... [--object NAME]... [--theme NAME] [--art]',
  summary: 'Turns a Tiled or LDtk file into a level. --layer and --object filter its colliders.',
  operands: ['file'],
  options: {
    output: { type: 'string', short: 'o' },
    list: { type: 'boolean' },
    level: { type: 'string' },
    join: { type: 'boolean' },
    scale: { type: 'string' },
    map: { type: 'string', multiple: true },
    layer: { type: 'string', multiple: true },
    object: { type: 'string', multiple: true },
    theme: { type: 'string' },
    art: { type: 'boolean' },
  },
  run({ file }, flags) {
    if (flags.list) {
      print(openFromDisk(file).project.levels.join('\n'));
      return Exit.Success;
    }
    if (flags.art && flags.output === undefined)
      throw new InputError('--art needs -o, since it writes files beside the level.');
    const { level, warnings, files, report, art } = loadLevel(file, {
      art: flags.art,
      level: flags.level,
      join: flags.join,
      scale: flags.scale === undefined ? undefined : readScale(flags.scale),
      mapping: Object.fromEntries((flags.map ?? []).map(readPair)),
      layers: flags.layer,
      objects: flags.object,
      theme: flags.theme === undefined ? undefined : readTheme(flags.theme),
    });

    const text = writeLevel(level, CATALOGUE);
    if (flags.output === undefined) print(text.trimEnd());
    else {
      writeOutput(flags.output, text, files);
      if (art) writeArt(flags.output, art);
    }
    if (report) tellMapping(report);
    warn(warnings);
    return Exit.Success;
  },
});

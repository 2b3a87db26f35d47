import type { ArtFiles } from '../artwork/art-files.ts';
import { located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { convertLevel } from './convert.ts';
import type { ImportProject } from './open.ts';
import type { ImportOptions } from './options.ts';
import { describeDoubts } from './report.ts';

interface ImportedLevels {
  readonly levels: readonly Level[];
  readonly art: ArtFiles;
  readonly warnings: readonly string[];
}

/** Converts all the levels of a project, to make a pack of. */
export function convertAll(
  project: ImportProject,
  options: ImportOptions,
  join?: boolean,
): ImportedLevels {
  const imported = project
    .readAll(join)
    .map((source) => located(source.name, () => convertLevel(source, options)));
  return {
    levels: imported.map(({ level }) => level),
    art: new Map(imported.flatMap(({ art }) => [...art])),
    warnings: imported.flatMap(({ level, report }) =>
      [...report.warnings, ...describeDoubts(report)].map((line) => `${level.name}: ${line}`),
    ),
  };
}

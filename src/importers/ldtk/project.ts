import { located, quote } from '../../level/input-error.ts';
import { parseDocument, validate } from '../document.ts';
import { fileNameOf, MissingFileError, resolvePath, type FindFile } from '../file-set.ts';
import type { ListedLevel, SourceLevel } from '../source-level.ts';
import { readLdtkLevel } from './level.ts';
import { Definitions, LevelEntry, Project } from './schema.ts';

/** `path` is the project's own, which its separate level files are relative to. */
export function listLdtkLevels(data: unknown, path: string, find: FindFile): ListedLevel[] {
  const { defs, levels, worlds } = validate(Project, data);

  const read = (entry: LevelEntry): SourceLevel => {
    const { identifier, externalRelPath: reference } = entry;
    if (entry.layerInstances || !reference) {
      return located(`Level ${quote(identifier)}`, () => readLdtkLevel(entry, defs));
    }
    const file = find(resolvePath(path, reference));
    if (!file) throw new MissingFileError([reference]);
    return located(fileNameOf(reference), () => readLdtkLevel(parseDocument(file.bytes), defs));
  };

  return [{ identifier: '', levels }, ...worlds].flatMap((world) => {
    const prefix = world.identifier && worlds.length > 1 ? `${world.identifier}/` : '';
    return world.levels.map((entry) => ({
      name: prefix + entry.identifier,
      read: () => read(entry),
    }));
  });
}

/** A level file without its project, which alone knows the names of its IntGrid values. */
export function listLoneLdtkLevel(data: unknown): ListedLevel {
  return {
    name: validate(LevelEntry, data).identifier,
    read() {
      const source = readLdtkLevel(data, validate(Definitions, {}));
      const why = 'they are in the .ldtk project. Open it together with this level.';
      const names = { what: 'the names of IntGrid values', why, count: 1 };
      return { ...source, leftOut: [names, ...source.leftOut] };
    },
  };
}

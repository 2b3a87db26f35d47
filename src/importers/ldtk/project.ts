import { located, quote } from '../../level/input-error.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { parseDocument, validate } from '../document.ts';
import { fileNameOf, MissingFileError, resolvePath, type FileSet } from '../file-set.ts';
import type { ListedLevel, SourceLevel, WorldPlace } from '../source-level.ts';
import { readLdtkLevel } from './level.ts';
import { Definitions, LevelEntry, Project } from './schema.ts';

/** In the linear layouts, levels follow one another and have no place. */
function placeOf(entry: LevelEntry, world: string, layout: string): WorldPlace | undefined {
  const { worldX: x, worldY: y, worldDepth: depth } = entry;
  if (x === undefined || y === undefined || layout.startsWith('Linear')) return undefined;
  return { x, y, depth, world, isRoom: layout === 'GridVania' };
}

/** `path` is the project's own, which its separate level files are relative to. */
export function listLdtkLevels(data: unknown, path: string, files: FileSet): ListedLevel[] {
  const { defs, levels, worlds, worldLayout } = validate(Project, data);

  const read = (entry: LevelEntry): SourceLevel => {
    const { identifier, externalRelPath: reference } = entry;
    if (entry.layerInstances || !reference) {
      return located(`Level ${quote(identifier)}`, () => readLdtkLevel(entry, defs, path, files));
    }
    const file = files.find(resolvePath(path, reference));
    if (!file) throw new MissingFileError([reference]);
    return located(fileNameOf(reference), () =>
      readLdtkLevel(parseDocument(file.bytes), defs, path, files),
    );
  };

  return [{ identifier: '', levels, worldLayout }, ...worlds].flatMap((world) => {
    const prefix = world.identifier && worlds.length > 1 ? `${world.identifier}/` : '';
    return world.levels.map((entry) => ({
      name: prefix + entry.identifier,
      place: placeOf(entry, `${path}/${world.identifier}`, world.worldLayout),
      read: () => read(entry),
    }));
  });
}

/** A level file without its project, which alone knows the names of its IntGrid values. */
export function listLoneLdtkLevel(data: unknown, path: string, files: FileSet): ListedLevel {
  return {
    name: validate(LevelEntry, data).identifier,
    read() {
      const source = readLdtkLevel(data, validate(Definitions, {}), path, files);
      const why = NOTES.why.inProject;
      const names = { what: NOTES.what.intGridNames, why, count: 1 };
      return { ...source, leftOut: [names, ...source.leftOut] };
    },
  };
}

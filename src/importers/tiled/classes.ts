import { InputError, orRefusal, quote } from '../../level/input-error.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { parseDocument, validate } from '../document.ts';
import { fileNameOf, resolvePath, type FileSet } from '../file-set.ts';
import type { LeftOut } from '../report.ts';
import { TiledProject, type PropertyList } from './schema.ts';

/** A project is in its maps' folder, or a little above it. */
const FOLDERS = ['', '../', '../../'];

/** A map leaves out the properties that have their class's default. Its project has those. */
export class ClassDefaults {
  readonly leftOut: LeftOut[] = [];
  private readonly members = new Map<string, PropertyList>();

  constructor(
    mapPath: string,
    private readonly files: FileSet,
  ) {
    const nearby = FOLDERS.flatMap((folder) => files.beside(resolvePath(mapPath, `${folder}map`)));
    const project = nearby.find((path) => /\.tiled-project$/i.test(path));
    const named = project && this.read(project);
    const objectTypes = named || nearby.find((path) => /objecttypes\.xml$/i.test(path));
    if (objectTypes) this.read(objectTypes);
  }

  of(className = ''): PropertyList {
    return this.members.get(className) ?? [];
  }

  /** Returns the path of the file of object types that it names. A map opens without either file. */
  private read(path: string): string | undefined {
    const project = orRefusal(() => {
      const file = this.files.find(path);
      return file && validate(TiledProject, parseDocument(file.bytes));
    });
    if (project instanceof InputError) {
      const what = NOTES.what.classes({ file: quote(fileNameOf(path)) });
      this.leftOut.push({ what, why: project.message, count: 1 });
      return undefined;
    }
    for (const { name, members } of project?.propertyTypes ?? []) {
      if (!this.members.has(name)) this.members.set(name, members);
    }
    return project?.objectTypesFile && resolvePath(path, project.objectTypesFile);
  }
}

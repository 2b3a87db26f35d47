import { CATALOGUE } from '../game/catalogue.ts';
import { Header } from '../level/header.ts';
import { InputError, quote } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { IMPORT_NOTES as NOTES } from '../text/import-notes.ts';
import type { Notes } from './report.ts';
import type { SourceLevel } from './source-level.ts';

const SETTINGS = ['name', 'author', 'theme', 'music', 'par', 'players'];

export const oneLine = (text: string): string => text.replace(/[\s\u0085]+/g, ' ').trim();

/** A level with no cells yet, whose header is the map's own properties. */
export function headerOf(source: SourceLevel, notes: Notes): Level {
  const header = new Header(CATALOGUE);
  for (const [property, value] of source.properties) {
    const key = property.toLowerCase();
    const what = NOTES.what.mapProperty({ name: quote(property) });
    try {
      if (SETTINGS.includes(key)) header.read(key, oneLine(value));
      else notes.leaveOut(what, NOTES.why.notASetting({ settings: SETTINGS }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notes.leaveOut(what, error.message);
    }
  }
  const level = header.toLevel();
  return { ...level, name: level.name || oneLine(source.name) };
}

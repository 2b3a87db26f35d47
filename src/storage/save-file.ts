import * as v from 'valibot';
import { InputError } from '../level/input-error.ts';
import { SAVE_TEXT } from '../text/saves.ts';
import { parseJson, SAVE_VERSION } from './record-store.ts';
import type { Exportable } from './saved-value.ts';

export const SAVE_FILE_NAME = 'pennant-save.json';

const FORMAT = 'pennant-save';
const Header = v.looseObject({ format: v.literal(FORMAT), version: v.number() });
const Records = v.record(v.string(), v.unknown());

/** True of a damaged save file too, so that it is refused as one. */
export const isSaveFile = (text: string): boolean =>
  new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${FORMAT}"`).test(text);

/** `unreadable` rides along so that it can be repaired by hand. Importing passes it by. */
export function writeSaveFile(parts: readonly Exportable[], unreadable: object): string {
  const records = Object.fromEntries(parts.map((part) => [part.name, part.export()]));
  const file = { format: FORMAT, version: SAVE_VERSION, records, unreadable };
  return `${JSON.stringify(file, undefined, 2)}\n`;
}

/** Checks the whole file before it changes anything. */
export function importSaveFile(parts: readonly Exportable[], text: string): void {
  const header = v.safeParse(Header, parseJson(text.trim()));
  if (!header.success) throw new InputError(isSaveFile(text) ? SAVE_TEXT.cut : SAVE_TEXT.notASave);
  if (header.output.version > SAVE_VERSION) throw new InputError(SAVE_TEXT.newerFile);

  const records = check(Records, header.output.records, 'records');
  const checked = parts
    .filter(({ name }) => name in records)
    .map((part) => ({ part, data: check(part.schema, records[part.name], part.name) }));
  for (const { part, data } of checked) part.import(data);
}

function check<T>(schema: v.GenericSchema<unknown, T>, data: unknown, name: string): T {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const path = v.getDotPath(result.issues[0]);
  throw new InputError(SAVE_TEXT.damagedAt({ path: path ? `${name}.${path}` : name }));
}

import { parseXml, XmlError } from '@rgrove/parse-xml';
import * as v from 'valibot';
import { decodeText } from '../level/decode.ts';
import { InputError } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { tiledJsonOf } from './tiled/xml.ts';

/** Reads a JSON file, or one of Tiled's XML files as the JSON that Tiled would have written. */
export function parseDocument(bytes: Uint8Array): unknown {
  const text = decodeDocument(bytes).trim();
  if (text === '') throw new InputError('The file is empty.');
  const isXml = text.startsWith('<');
  try {
    return isXml ? tiledJsonOf(parseXml(text)) : JSON.parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError('The file is nested too deeply.');
    if (!(error instanceof XmlError || error instanceof SyntaxError)) throw error;
    const [cause] = error.message.split('\n');
    throw new InputError(`The ${isXml ? 'XML' : 'JSON'} is damaged or cut off: ${cause}`);
  }
}

/** XML may declare a legacy encoding, such as windows-1252. */
function decodeDocument(bytes: Uint8Array): string {
  const opening = String.fromCharCode(...bytes.subarray(0, 100));
  const [, declared] = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(opening) ?? [];
  if (!declared) return decodeText(bytes, LIMITS.fileBytes);
  try {
    return new TextDecoder(declared).decode(bytes);
  } catch {
    throw new InputError(`The encoding ${declared} is unknown. Save the file as UTF-8.`);
  }
}

/** Checks data against a schema, and names the first place where it does not fit. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = v.getDotPath(issue) ?? 'The content';
  if (issue.input === undefined) throw new InputError(`${place} is missing.`);
  const received = issue.received.slice(0, 40);
  const expected = issue.type === 'custom' ? issue.message : (issue.expected ?? issue.message);
  throw new InputError(`${place} should be ${expected}, not ${received}.`);
}

const FARTHEST_PIXEL = 1e8;

export const Pixels = v.pipe(v.number(), v.minValue(-FARTHEST_PIXEL), v.maxValue(FARTHEST_PIXEL));
export const Size = v.pipe(Pixels, v.minValue(1));
export const Count = v.pipe(v.number(), v.integer('a whole number'), v.minValue(0));

/** Long lists of numbers are checked in place: a schema for each one would copy them all. */
export const Counts = v.custom<number[]>(
  (list) => Array.isArray(list) && list.every((item) => Number.isInteger(item) && item >= 0),
  'a list of whole numbers',
);

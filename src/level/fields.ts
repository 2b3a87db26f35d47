import { InputError, quote } from './input-error.ts';
import type { FieldValue, FieldValues } from './level.ts';

interface Described<T> {
  readonly default: T;
  readonly help: string;
  /** Changes how a thing looks or sounds but not how it plays, so replays outlive it. */
  readonly cosmetic?: boolean;
}

export interface NumberField extends Described<number> {
  readonly type: 'number' | 'integer';
  readonly min: number;
  readonly max: number;
}

export interface ChoiceField<T extends string = string> extends Described<T> {
  readonly type: 'choice';
  readonly choices: readonly T[];
}

interface ToggleField extends Described<boolean> {
  readonly type: 'toggle';
}

/** A `colour` is `#rrggbb`, or `none`. */
export interface TextField extends Described<string> {
  readonly type: 'word' | 'colour';
}

export type Field = NumberField | ChoiceField | ToggleField | TextField;
export type Fields = Readonly<Record<string, Field>>;
export type ValuesOf<F extends Fields> = { readonly [Name in keyof F]: F[Name]['default'] };

type Range = readonly [min: number, max: number];

export const field = {
  number: (initial: number, [min, max]: Range, help: string): NumberField => ({
    type: 'number',
    default: initial,
    min,
    max,
    help,
  }),
  integer: (initial: number, range: Range, help: string): NumberField => ({
    ...field.number(initial, range, help),
    type: 'integer',
  }),
  /** The first choice is the default. */
  choice: <const T extends string>(
    choices: readonly [T, ...T[]],
    help: string,
  ): ChoiceField<T> => ({
    type: 'choice',
    default: choices[0],
    choices,
    help,
  }),
  toggle: (initial: boolean, help: string): ToggleField => ({
    type: 'toggle',
    default: initial,
    help,
  }),
  word: (initial: string, help: string): TextField => ({ type: 'word', default: initial, help }),
  colour: (help: string): TextField => ({ type: 'colour', default: 'none', help, cosmetic: true }),
};

export const COLOURS = new Map([
  ['red', '#ff6b6b'],
  ['orange', '#ffa94d'],
  ['yellow', '#ffe066'],
  ['green', '#69db7c'],
  ['blue', '#74c0fc'],
  ['purple', '#b197fc'],
  ['pink', '#faa2c1'],
  ['none', 'none'],
]);

export function describeValues(spec: Field): string {
  switch (spec.type) {
    case 'number':
      return `a number from ${spec.min} to ${spec.max}`;
    case 'integer':
      return `a whole number from ${spec.min} to ${spec.max}`;
    case 'choice':
      return `one of ${spec.choices.join(', ')}`;
    case 'toggle':
      return 'true or false';
    case 'word':
      return 'a word or number of up to 24 characters';
    case 'colour':
      return `#rrggbb or one of ${[...COLOURS.keys()].join(', ')}`;
  }
}

/** Unlike `Number`, takes neither blanks, hexadecimal nor `Infinity`. */
export function parseDecimal(text: string): number | undefined {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** Also takes a decimal comma, unless it may as well group thousands, as in 1,500. */
export const parseTypedNumber = (text: string): number | undefined =>
  parseDecimal(/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text) ? text : text.replace(',', '.'));

/** Takes off quote marks, straight or as a word processor curls them. */
export const withoutQuotes = (text: string): string =>
  text.replace(/^["'“”„‘’«»]\s?(.*?)\s?["'“”‘’«»]$/, '$1');

function parseValue(spec: Field, text: string): FieldValue | undefined {
  switch (spec.type) {
    case 'number':
    case 'integer': {
      const value = parseTypedNumber(text);
      if (value === undefined || value < spec.min || value > spec.max) return undefined;
      return spec.type === 'number' || Number.isInteger(value) ? value : undefined;
    }
    case 'choice':
      return spec.choices.find((choice) => choice === text);
    case 'toggle':
      if (/^(true|yes|on|1)$/.test(text)) return true;
      return /^(false|no|off|0)$/.test(text) ? false : undefined;
    case 'word':
      return /^[\p{L}\p{N}_-]{1,24}$/u.test(text) ? text : undefined;
    case 'colour':
      if (/^#[\da-f]{3}$/.test(text)) return text.replace(/\w/g, '$&$&');
      return /^#[\da-f]{6}$/.test(text) ? text : COLOURS.get(text);
  }
}

/** Reads the value of one of a kind's fields. A wrong name or value is told the right ones. */
export function readField(
  { kind, fields }: { kind: string; fields: Fields },
  name: string,
  text: string,
): FieldValue {
  const spec = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (!spec) {
    const names = Object.keys(fields).join(', ');
    throw new InputError(`${kind} has no field ${quote(name)}. Its fields are: ${names}.`);
  }
  const value = parseValue(spec, withoutQuotes(text).toLowerCase());
  if (value === undefined) {
    throw new InputError(`${kind}'s ${name} must be ${describeValues(spec)}, not ${quote(text)}.`);
  }
  return value;
}

export function defaultsOf(fields: Fields): FieldValues {
  return Object.fromEntries(Object.entries(fields).map(([name, spec]) => [name, spec.default]));
}

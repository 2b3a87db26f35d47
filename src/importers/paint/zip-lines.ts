import { quote } from '../../level/input-error.ts';
import { IMPORT_NOTES as NOTES } from '../../text/import-notes.ts';
import { add, ORIGIN, rectOfSize } from '../geometry.ts';
import type { MappedItem } from '../guess/mapping.ts';
import { blueprintNamed } from '../guess/meaning.ts';
import type { Notes } from '../report.ts';

const isZipLine = ({ blueprint }: MappedItem): boolean => blueprint.kind === 'zip-line';

/** A post at each end, in a line that no other post is in. */
function postsOf(thing: MappedItem, number: number, notes: Notes): MappedItem[] {
  const { item, name } = thing;
  const line = item.line ?? (item.route && [ORIGIN, ...item.route]);
  if (!isZipLine(thing) || !line) return [thing];
  if (line.length > 2) notes.warn(NOTES.warnings.straightCable({ name: quote(name) }));
  const post = {
    ...item,
    box: item.line ? rectOfSize(0, 0) : item.box,
    line: undefined,
    route: undefined,
    properties: new Map([...item.properties, ['line', `cable-${number}`]]),
    places: [line[0], line.at(-1)].map((end) => add(item.places[0] ?? ORIGIN, end ?? ORIGIN)),
  };
  return [{ ...thing, item: post }];
}

/** Turns each zip line that was drawn as a line into two posts. */
export const stringZipLines = (things: readonly MappedItem[], notes: Notes): MappedItem[] =>
  things.flatMap((thing, index) => postsOf(thing, index + 1, notes));

/** It takes a pennant to ride a zip line. */
export function addPennant(things: readonly MappedItem[], notes: Notes): readonly MappedItem[] {
  const blueprint = blueprintNamed('pennant');
  const start = things.find((thing) => thing.blueprint.role === 'start');
  const hasPennant = things.some((thing) => thing.blueprint === blueprint);
  if (!blueprint || !start || hasPennant || !things.some(isZipLine)) return things;
  notes.warn(NOTES.warnings.pennantAdded);
  const item = { ...start.item, properties: new Map() };
  return [...things, { ...start, name: blueprint.kind, blueprint, item }];
}

/** Switches and what they work. */
import type { Kind } from '../../level/catalogue.ts';
import type { FieldValue, FieldValues, Level, Point } from '../../level/level.ts';
import { assignChannels, CHANNELS } from '../../view/art/channels.ts';
import { pointsIn } from './area.ts';
import { cellReader, findCells, paint } from './cells.ts';
import { fieldOf, piecesOf, withField, type LevelPiece } from './piece.ts';
import { areaOfThing } from './selection.ts';

export interface Wire {
  readonly from: Point;
  readonly to: Point;
  readonly channel: FieldValue;
}

/** More would hide the level. */
const MAX_WIRES = 200;

const works = (trigger: Kind, { workedBy }: Kind): boolean =>
  workedBy?.sharing === 'channel' && workedBy.kinds.includes(trigger.kind);

const channelOf = (piece: LevelPiece): FieldValue => fieldOf(piece, 'channel') ?? '';

const wiredPieces = (level: Level): LevelPiece[] =>
  [...piecesOf(level).values()].filter(({ blueprint }) => 'channel' in blueprint.fields);

const placedIn = (level: Level): LevelPiece[] =>
  wiredPieces(level).filter(({ symbol }) => level.rows.some((row) => row.includes(symbol)));

/** The colour of each channel that some cell is on. */
export function channelColoursIn(level: Level): Map<FieldValue, number> {
  const placed = placedIn(level);
  const switches = placed.filter(({ blueprint }) => !blueprint.workedBy);
  const fieldsOf = (piece: LevelPiece): FieldValues => ({ channel: channelOf(piece) });
  return assignChannels(placed.map(fieldsOf), switches.map(fieldsOf));
}

/** From each switch or plate to the first cell of each thing that it works. */
export function wiresIn(level: Level): Wire[] {
  const isFirstCell = ({ x, y }: Point, { blueprint: { joins }, symbol }: LevelPiece): boolean =>
    !joins || (joins === 'row' ? level.rows[y]?.[x - 1] : level.rows[y - 1]?.[x]) !== symbol;
  const ends = wiredPieces(level).flatMap((piece) =>
    findCells(level, [piece.symbol])
      .filter((at) => isFirstCell(at, piece))
      .slice(0, MAX_WIRES)
      .map((at) => ({ at, piece, channel: channelOf(piece) })),
  );
  const wires: Wire[] = [];
  for (const from of ends) {
    for (const to of ends) {
      if (from.channel !== to.channel || !works(from.piece.blueprint, to.piece.blueprint)) continue;
      if (wires.push({ from: from.at, to: to.at, channel: to.channel }) === MAX_WIRES) return wires;
    }
  }
  return wires;
}

/** A channel that is named after a colour keeps that colour. */
function freeChannel(level: Level): string {
  const taken = new Set(placedIn(level).map(channelOf));
  const colour = CHANNELS.slice(1).find(({ name }) => !taken.has(name));
  let number = 2;
  while (taken.has(String(number))) number++;
  return colour?.name ?? String(number);
}

export function setField(level: Level, at: Point, name: string, value: FieldValue): Level {
  const { piece } = cellReader(level)(at);
  return piece
    ? paint(level, pointsIn(areaOfThing(level, at)), withField(piece, name, value))
    : level;
}

/** Puts a switch and a gate on one channel: the switch's own, or else the gate's, or else a new one. */
export function connect(level: Level, a: Point, b: Point): Level | undefined {
  const [first, second] = [a, b].map((at) => cellReader(level)(at).piece);
  if (!first || !second) return undefined;
  const ends = works(first.blueprint, second.blueprint) ? [first, second] : [second, first];
  const [trigger = first, machine = second] = ends;
  if (!works(trigger.blueprint, machine.blueprint)) return undefined;
  const channel = trigger.overrides.channel ?? machine.overrides.channel ?? freeChannel(level);
  return [a, b].reduce((wired, at) => setField(wired, at, 'channel', channel), level);
}

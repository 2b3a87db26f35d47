import {
  isAssisted,
  MAX_AIR_JUMPS,
  NO_ASSISTS,
  SLOWEST_SPEED,
  type Assists,
} from '../game/assists.ts';
import {
  BUTTON_LETTERS,
  buttonsOf,
  joinButtons,
  LEAVE,
  readButtons,
  type Buttons,
} from '../game/buttons.ts';
import { assistsOf } from '../game/players.ts';
import { field, readField } from '../level/fields.ts';
import { readPlayers } from '../level/header.ts';
import { InputError, located, quote } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { linesOf, splitHeader } from '../level/lines.ts';
import { readOutfit, writeOutfit } from './outfit.ts';
import { blankInputs, holdsOf, MAX_TICKS, shortName, type Hold, type Run } from './run.ts';

/** A run with no header means the same in every release. */
const UNSTATED_RULES = 1;

const ASSIST = {
  kind: 'assist',
  fields: {
    speed: field.number(1, [SLOWEST_SPEED, 1], 'The speed it was played at.'),
    invincible: field.toggle(false, 'Nothing hurts.'),
    'air-jumps': field.integer(0, [0, MAX_AIR_JUMPS], 'Extra jumps in the air.'),
  },
};

export const writeButtons = (buttons: Buttons): string =>
  [...BUTTON_LETTERS].map(([letter, button]) => (buttons & button ? letter : '')).join('') || '-';

const LEAVE_LETTER = 'Q';

const writeColumn = (buttons: Buttons, player: number): string =>
  player === 1 && buttons === LEAVE ? LEAVE_LETTER : writeButtons(buttons);

const readColumn = (letters: string, player: number): Buttons =>
  player === 1 && letters === LEAVE_LETTER ? LEAVE : readButtons(letters);

/** The key of each player's assists. */
const ASSIST_KEYS = ['assist', 'partner-assist'];

export function writeRun(run: Run): string {
  const party = assistsOf(run);
  const lines = [`rules: ${run.rules}`];
  if (run.level) lines.push(`level: ${run.level}`);
  if (run.name) lines.push(`name: ${run.name}`);
  if (party.length > 1) lines.push(`players: ${party.length}`);
  if (run.joinsLate) lines.push('partner-joins: late');
  for (const [player, assists] of party.entries()) {
    const { speed, invincible, airJumps } = assists;
    if (isAssisted(assists))
      lines.push(
        `${ASSIST_KEYS[player]}: speed=${speed} invincible=${invincible} air-jumps=${airJumps}`,
      );
  }
  if (writeOutfit(run.outfit)) lines.push(`outfit: ${writeOutfit(run.outfit)}`);
  for (const { ticks, buttons } of holdsOf(run.inputs)) {
    const columns = party.map((_, player) => writeColumn(buttonsOf(buttons, player), player));
    lines.push(`${ticks} ${columns.join(' ')}`);
  }
  return `${lines.join('\n')}\n`;
}

function readAssists(text: string): Assists {
  const settings = text.split(/\s+/).filter(Boolean);
  const values = new Map(
    settings.map((setting) => {
      const [name = '', value = 'true'] = setting.toLowerCase().split('=');
      return [name, readField(ASSIST, name, value)];
    }),
  );
  return {
    speed: Number(values.get('speed') ?? 1),
    invincible: values.get('invincible') === true,
    airJumps: Number(values.get('air-jumps') ?? 0),
  };
}

function readHeader(key: string, value: string): Partial<Run> {
  if (key === 'level') return { level: value.toLowerCase() || undefined };
  if (key === 'assist') return { assists: readAssists(value) };
  if (key === 'partner-assist') return { partnerAssists: readAssists(value) };
  if (key === 'partner-joins') {
    if (value.toLowerCase() === 'late') return { joinsLate: true };
    throw new InputError(`partner-joins can only be "late", not ${quote(value)}.`);
  }
  if (key === 'name') return { name: shortName(value) || undefined };
  if (key === 'players') return { players: readPlayers(value) };
  if (key === 'outfit') return { outfit: readOutfit(value) };
  if (key !== 'rules')
    throw new InputError(
      `a run's keys are rules, level, players, assist, partner-assist, partner-joins, outfit and name, not ${quote(key)}.`,
    );
  if (/^\d{1,6}$/.test(value)) return { rules: Number(value) };
  throw new InputError(`rules must be a whole number, not ${quote(value)}.`);
}

function readHold(text: string): Hold {
  const [count] = /^\d+(?![\d.,])/.exec(text) ?? [];
  const letters = text.slice(count?.length).replace(/\s/g, '').toUpperCase();
  if (!count || letters === '') {
    throw new InputError(
      `expected a count of ticks and buttons, like "30 RJ", not ${quote(text)}.`,
    );
  }
  return { ticks: Number(count), buttons: readButtons(letters) };
}

function readHoldOfTwo(text: string): Hold {
  const [count = '', ...columns] = text
    .toUpperCase()
    .replace(/^\d+(?![\d.,])/, '$& ')
    .trim()
    .split(/\s+/);
  if (!/^\d+$/.test(count) || columns.length !== 2) {
    throw new InputError(
      `expected a count of ticks and a column of buttons for each player, like "30 R LJ" or "30 - R", not ${quote(text)}.`,
    );
  }
  return { ticks: Number(count), buttons: joinButtons(columns.map(readColumn)) };
}

/** Reads a `.run` file. Throws an `InputError` that says where and why if it is not one. */
export function readRun(source: string): Run {
  let header: Omit<Run, 'inputs'> = {
    rules: UNSTATED_RULES,
    level: undefined,
    assists: NO_ASSISTS,
  };
  const inputs = new Uint16Array(MAX_TICKS);
  let length = 0;

  for (const line of linesOf(source)) {
    // A name is the player's own text, slashes and all.
    const [text = ''] = /^name\s*:/i.test(line.text) ? [line.text] : line.text.split('//', 1);
    if (text === '') continue;
    located(`Line ${line.number}`, () => {
      const setting = splitHeader(text);
      if (setting) {
        if (setting[0] === 'players' && length > 0)
          throw new InputError('players must come before the first buttons.');
        header = { ...header, ...readHeader(...setting) };
        return;
      }
      const { ticks, buttons } = header.players === 2 ? readHoldOfTwo(text) : readHold(text);
      if (length + ticks > MAX_TICKS) {
        throw new InputError(`the run is longer than the limit of ${LIMITS.replayHours} hours.`);
      }
      inputs.fill(buttons, length, (length += ticks));
    });
  }
  if ((header.partnerAssists || header.joinsLate) && header.players !== 2)
    throw new InputError(
      'A line about the partner is for player two, so the run needs "players: 2".',
    );
  const partner = header.players === 2 && { partnerAssists: header.partnerAssists ?? NO_ASSISTS };
  const run = { ...header, ...partner, inputs: blankInputs(header, length) };
  run.inputs.set(inputs.subarray(0, length));
  return run;
}

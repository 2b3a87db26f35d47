import { isAssisted, MAX_AIR_JUMPS, NO_ASSISTS, SLOWEST_SPEED } from '../game/assists.ts';
import type { Assists } from '../game/assists.ts';
import { BUTTON_LETTERS, readButtons, type Buttons } from '../game/buttons.ts';
import { field, readField } from '../level/fields.ts';
import { InputError, located, quote } from '../level/input-error.ts';
import { LIMITS } from '../level/limits.ts';
import { linesOf, splitHeader } from '../level/lines.ts';
import { readOutfit, writeOutfit } from './outfit.ts';
import { holdsOf, MAX_TICKS, type Hold, type Run } from './run.ts';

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

export function writeRun({ rules, level, assists, outfit, inputs }: Run): string {
  const { speed, invincible, airJumps } = assists;
  const lines = [`rules: ${rules}`];
  if (level) lines.push(`level: ${level}`);
  if (isAssisted(assists)) {
    lines.push(`assist: speed=${speed} invincible=${invincible} air-jumps=${airJumps}`);
  }
  if (writeOutfit(outfit)) lines.push(`outfit: ${writeOutfit(outfit)}`);
  for (const { ticks, buttons } of holdsOf(inputs)) lines.push(`${ticks} ${writeButtons(buttons)}`);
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
  if (key === 'outfit') return { outfit: readOutfit(value) };
  if (key !== 'rules')
    throw new InputError(`a run's keys are rules, level, assist and outfit, not ${quote(key)}.`);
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

/** Reads a `.run` file. Throws an `InputError` that says where and why if it is not one. */
export function readRun(source: string): Run {
  let header: Omit<Run, 'inputs'> = {
    rules: UNSTATED_RULES,
    level: undefined,
    assists: NO_ASSISTS,
  };
  const inputs = new Uint8Array(MAX_TICKS);
  let length = 0;

  for (const line of linesOf(source)) {
    const [text = ''] = line.text.split('//', 1);
    if (text === '') continue;
    located(`Line ${line.number}`, () => {
      const setting = splitHeader(text);
      if (setting) {
        header = { ...header, ...readHeader(...setting) };
        return;
      }
      const { ticks, buttons } = readHold(text);
      if (length + ticks > MAX_TICKS) {
        throw new InputError(`the run is longer than the limit of ${LIMITS.replayHours} hours.`);
      }
      inputs.fill(buttons, length, (length += ticks));
    });
  }
  return { ...header, inputs: inputs.slice(0, length) };
}

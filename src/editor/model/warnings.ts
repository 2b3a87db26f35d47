import { CATALOGUE } from '../../game/catalogue.ts';
import { warningsOf, type Match, type WarningCause } from '../../level/check.ts';
import type { Level, Point } from '../../level/level.ts';
import { EDITOR_TEXT } from '../../text/editor.ts';
import { translator } from '../../text/i18n/translator.ts';
import { displayName } from '../../text/names.ts';
import { findCells } from './cells.ts';

export interface PlacedWarning {
  readonly message: string;
  /** What it is about. A warning about the whole level has none. */
  readonly cells: readonly Point[];
}

const TEXT = EDITOR_TEXT.warnings;

const named = ({ field, value }: Match): Match => ({ field: displayName(field), value });

function describe(cause: WarningCause): string {
  switch (cause.type) {
    case 'no-goal':
      return TEXT.noGoal;
    case 'signs':
      return TEXT.signs;
    case 'unpaired':
      return TEXT.unpaired({ kind: displayName(cause.kind), ...named(cause.match) });
    case 'unworked': {
      const names = {
        kind: displayName(cause.kind),
        wanted: translator.anyOf(cause.wanted.map(displayName)),
      };
      return cause.match
        ? TEXT.unmatched({ ...names, ...named(cause.match) })
        : TEXT.unworked(names);
    }
  }
}

/** What `pennant check` would warn of. */
export const warningsIn = (level: Level): PlacedWarning[] =>
  warningsOf(level, CATALOGUE).map(({ cause, symbols }) => ({
    message: describe(cause),
    cells: findCells(level, symbols),
  }));

import { CATALOGUE } from '../../game/catalogue.ts';
import { warningsOf } from '../../level/check.ts';
import type { Level, Point } from '../../level/level.ts';
import { findCells } from './cells.ts';

export interface PlacedWarning {
  readonly message: string;
  /** What it is about. A warning about the whole level has none. */
  readonly cells: readonly Point[];
}

/** The editor shows pictures, and the device may have no emoji font. */
const SYMBOL_AFTER_NAME = / \p{Extended_Pictographic}\ufe0f?/gu;

export const withoutSymbols = (message: string): string => message.replace(SYMBOL_AFTER_NAME, '');

/** What `pennant check` would warn of. */
export const warningsIn = (level: Level): PlacedWarning[] =>
  warningsOf(level, CATALOGUE).map(({ message, symbols }) => ({
    message: withoutSymbols(message),
    cells: findCells(level, symbols),
  }));

import type { ThemeName } from '../../level/level.ts';
import type { Builder } from './builder.ts';

/** One idea, a screen or so long. It starts and ends on safe ground, and needs no power-up. */
export interface Section {
  /** For the level's name. */
  readonly noun: string;
  /** The least difficulty at which it appears. */
  readonly from: number;
  /** Rows by which it may raise the ground. */
  readonly climbs?: number;
  /** Without this it suits every theme. */
  readonly themes?: readonly ThemeName[];
  lay(builder: Builder): void;
}

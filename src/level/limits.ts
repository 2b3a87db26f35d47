const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  columns: 2000,
  rows: 500,
  /** Besides terrain. */
  things: 20_000,
  definitions: 1000,
  cornersPerShape: 500,
  corners: 20_000,
  /** Places in the dressing. */
  regions: 2000,
  /** The width or height of a prop, or of a piece of foreground. */
  propCells: 40,
  textBytes: 8 * MEGABYTE,
  /** An imported or unpacked file. */
  fileBytes: 32 * MEGABYTE,
  /** A save holds a maker's pictures too. */
  saveBytes: 128 * MEGABYTE,
  /** Runs in one race. */
  rivals: 8,
  replayHours: 4,
} as const;

export const inMegabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;

/** Groups thousands without `Intl`, which some engines lack. */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

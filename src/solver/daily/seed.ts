const LONGEST_SEED = 40;

/** The date in UTC, so that the day turns at the same moment for everyone. */
export const seedForDate = (date: Date): string => date.toISOString().slice(0, 10);

/** One spelling for seeds that differ only in case, spacing or how an accent was typed. */
export function tidySeed(typed: string): string {
  const plain = typed.normalize('NFC').toLowerCase().replace(/\s+/g, ' ').trim();
  return [...plain].slice(0, LONGEST_SEED).join('').trim();
}

import { TICKS_PER_SECOND } from '../physics/time.ts';
import { translator } from '../text/i18n/translator.ts';

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** As "0:12.35", with hours only when there are any. */
export function formatTime(ticks: number): string {
  const hundredths = Math.floor((ticks * 100) / TICKS_PER_SECOND);
  const seconds = Math.floor(hundredths / 100);
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  const head = hours > 0 ? `${hours}:${twoDigits(minutes % 60)}` : minutes;
  return `${head}:${twoDigits(seconds % 60)}.${twoDigits(hundredths % 100)}`;
}

/** As "+1.25" when behind and "−0.40" when ahead. */
export const formatDifference = (ticks: number): string =>
  `${ticks < 0 ? '−' : '+'}${(Math.abs(ticks) / TICKS_PER_SECOND).toFixed(2)}`;

export const formatPercent = (share: number): string =>
  share.toLocaleString(translator.locale.formats, { style: 'percent' });

export const formatDate = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleDateString(translator.locale.formats, options);

/** A level's name, made safe to name a file with. */
export const fileStem = (name: string): string =>
  (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['level']).join('-').slice(0, 60);

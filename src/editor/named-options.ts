import { displayName } from '../text/names.ts';

export const namedOptions = <T extends string>(
  names: readonly T[],
): { value: T; label: string }[] => names.map((value) => ({ value, label: displayName(value) }));

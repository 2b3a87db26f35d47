import { EDITOR_TEXT } from '../text/editor.ts';

export const namedOptions = <T extends string>(
  names: readonly T[],
): { value: T; label: string }[] =>
  names.map((value) => ({ value, label: EDITOR_TEXT.nameOf(value) }));

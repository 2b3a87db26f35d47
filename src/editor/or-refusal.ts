import { InputError } from '../level/input-error.ts';

/** Gives bad input back as a value, to be shown where it was entered. Other errors are bugs. */
export function orRefusal<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Something is wrong with a file or text the user gave us. The message is written for them. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Runs `read`, and says where it was reading if the input turns out to be bad. */
export function located<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** Gives bad input back as a value, to be shown where it was entered. Other errors are bugs. */
export function orRefusal<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const LONGEST_QUOTE = 40;

/** Quotes the user's text in a message, cut short if it is long, between characters. */
export function quote(text: string): string {
  const characters = Array.from(text.slice(0, 2 * LONGEST_QUOTE));
  const shown = characters.slice(0, LONGEST_QUOTE).join('');
  return `"${shown}${shown === text ? '' : '…'}"`;
}

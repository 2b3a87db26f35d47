/** A level's text must not send escape sequences to the terminal. */
const withoutControlCharacters = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${withoutControlCharacters(text)}\n`);
}

/** A message, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${withoutControlCharacters(text)}\n`);
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) tell(`Warning: ${warning}`);
}

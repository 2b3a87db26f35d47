/**
 * Whether an error came by way of the scripts in `folder`. Add-ons, translators and apps' built-in
 * browsers run scripts in the page too, and their bugs must not stop the game.
 */
export function isOwnError(folder: string, error: unknown, thrownIn = ''): boolean {
  const stack = (error instanceof Error && error.stack?.replace(error.message, '')) || '';
  const files = `${stack} ${thrownIn}`.match(/[\w-]+:\/\/\S+/g) ?? [];
  const isFromAddOn = /^[\w-]*(extension|masked-url):/.test(files[0] ?? '');
  return !isFromAddOn && files.some((file) => file.startsWith(folder));
}

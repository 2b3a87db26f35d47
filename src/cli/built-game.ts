import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { InputError } from '../level/input-error.ts';

/** The build is one folder up from the bundled command, and two from its source. */
export function findGame(): string {
  const folders = ['../dist/', '../../dist/'].map((path) => new URL(path, import.meta.url));
  const built = folders.find((folder) => existsSync(new URL('index.html', folder)));
  if (!built) throw new InputError('The game has not been built. Run "npm run build" first.');
  return fileURLToPath(built);
}

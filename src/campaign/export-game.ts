import * as v from 'valibot';
import { InputError } from '../level/input-error.ts';
import { withCommas } from '../level/limits.ts';
import { GAME_FILE_LIST, LEVELS_FOLDER, PACK_ELEMENT_ID, packScript } from './game-page.ts';
import { PACK_LIMITS } from './manifest.ts';
import { offlineFiles } from './offline-files.ts';
import { encodeText, zipFiles, type PackArchive } from './pack-archive.ts';
import type { Pack } from './pack.ts';

const PAGE = 'index.html';

const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

function pageFor(pack: Pack, ours: string): string {
  const name = escapeHtml(pack.name);
  const changes: [RegExp, string][] = [
    [/<title>.*?<\/title>/s, `<title>${name}</title>`],
    [/<meta\s+name="description".*?>/s, `<meta name="description" content="${name}" />`],
    [
      /<h1>.*?<\/h1>/s,
      `<h1 class="pack-title" style="--letters: ${pack.name.length}">${name}</h1>`,
    ],
    [/<div id="stage"/, '<div id="stage" class="plain"'],
    [new RegExp(`<script [^>]*id="${PACK_ELEMENT_ID}">.*?</script>`, 's'), packScript(pack)],
  ];
  // A host such as itch.io adds a script of its own to the page that it serves.
  const page = ours.replace(/<script [^>]*src="(https?:)?\/\/[^>]*><\/script>/g, '');
  return changes.reduce((changed, [pattern, replacement]) => {
    if (!pattern.test(changed)) throw new Error(`The game's page has no ${pattern.source}.`);
    return changed.replace(pattern, () => replacement);
  }, page);
}

/** The zip of a game with only this pack in it. `readBuilt` reads a file of our own build. */
export async function exportGame(
  { pack, files }: PackArchive,
  readBuilt: (path: string) => Promise<Uint8Array>,
): Promise<Uint8Array<ArrayBuffer>> {
  const readText = async (path: string): Promise<string> =>
    new TextDecoder().decode(await readBuilt(path));
  const listed = v.parse(v.array(v.string()), JSON.parse(await readText(GAME_FILE_LIST)));
  const paths = [...listed, GAME_FILE_LIST];

  // The page, and the two files for playing offline.
  const count = 3 + paths.length + files.size;
  if (count > PACK_LIMITS.gameFiles) {
    const limit = withCommas(PACK_LIMITS.gameFiles);
    throw new InputError(`The game has ${withCommas(count)} files, and itch.io takes ${limit}.`);
  }
  const all = [
    [PAGE, encodeText(pageFor(pack, await readText(PAGE)))] as const,
    ...(await Promise.all(paths.map(async (path) => [path, await readBuilt(path)] as const))),
    ...[...files].map(([path, bytes]) => [LEVELS_FOLDER + path, bytes] as const),
  ];
  return zipFiles([...all, ...offlineFiles(pack.name, all)]);
}

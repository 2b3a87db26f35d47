// What tells one game from another: the pack in its page, and the folder of that pack's files.
import type { Pack } from './pack.ts';

export const PACK_ELEMENT_ID = 'pack';
export const LEVELS_FOLDER = 'levels/';
/** Of a level's compressed copy. A host such as itch.io would send the level at ten times the size. */
export const GZIP_EXTENSION = '.gz';
/** Lists the files of the build that every game needs. */
export const GAME_FILE_LIST = 'game-files.json';

/** Inside a script element, only a `<` could end the data early. */
export const packScript = (pack: Pack, hasGzippedLevels = false): string =>
  `<script type="application/json"${hasGzippedLevels ? ' data-gzipped' : ''} id="${PACK_ELEMENT_ID}">${JSON.stringify(pack).replaceAll('<', '\\u003c')}</script>`;

// What tells one game from another: the pack in its page, and the folder of that pack's files.
import type { Pack } from './pack.ts';

export const PACK_ELEMENT_ID = 'pack';
export const LEVELS_FOLDER = 'levels/';
/** Lists the files of the build that every game needs. */
export const GAME_FILE_LIST = 'game-files.json';

/** Inside a script element, only a `<` could end the data early. */
export const packScript = (pack: Pack): string =>
  `<script type="application/json" id="${PACK_ELEMENT_ID}">${JSON.stringify(pack).replaceAll('<', '\\u003c')}</script>`;

import { loadLevel, type LoadedLevel } from '../../src/cli/load-level.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { writeLevel } from '../../src/level/write.ts';

/** A Tiled or LDtk file as the text of a `.bw` file. */
export function readMap(path: string): LoadedLevel & { text: string } {
  const loaded = loadLevel(path);
  return { ...loaded, text: writeLevel(loaded.level, CATALOGUE) };
}

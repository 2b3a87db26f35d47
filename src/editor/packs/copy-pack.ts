import { ART_FOLDER } from '../../artwork/art-files.ts';
import type { PackArchive } from '../../campaign/pack-archive.ts';
import { allLevelsOf, runFileOf } from '../../campaign/pack.ts';
import { decodeText } from '../../level/decode.ts';
import { PACK_TEXT } from '../../text/packs.ts';
import type { EditorHost } from '../host.ts';
import { hasExtras, myPackFrom } from './my-pack.ts';

/** Adds a pack's levels to My levels, but for those that are there already, and keeps their order. */
export function copyPack(host: EditorHost, { manifest, pack, files }: PackArchive): void {
  const { myLevels, myPacks } = host;
  const textOf = (path: string): string | undefined => {
    const bytes = files.get(path);
    return bytes && decodeText(bytes);
  };
  const known = new Map(myLevels.list().map((level) => [level.text, level]));
  const sourceOf = (file: string): string => {
    const [text = '', proof] = [textOf(file), textOf(runFileOf(file))];
    const name = allLevelsOf(pack).find((level) => level.file === file)?.name ?? '';
    return (known.get(text) ?? myLevels.create({ name, text, proof })).id;
  };
  myPacks.put(manifest.id, myPackFrom(manifest, sourceOf));

  const art = [...files].filter(
    ([path]) => path.startsWith(ART_FOLDER) && !/\.(bw|run)$/.test(path),
  );
  host.keepArt(new Map(art.map(([path, bytes]) => [path.slice(ART_FOLDER.length), bytes])));
  if (hasExtras(manifest)) host.tell(PACK_TEXT.extrasLeftOut);
}

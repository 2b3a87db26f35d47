import { CATALOGUE } from '../game/catalogue.ts';
import { readLevel } from '../level/read.ts';
import { buildPack } from './build-pack.ts';
import { readManifest, type ManifestLevel } from './manifest.ts';
import type { Pack } from './pack.ts';

type TestLevel = string | Omit<ManifestLevel, 'file'>;

/** A manifest of the pack `p`, with a world for each list. A plain level is just its id. */
export function manifestOf(...worlds: TestLevel[][]): object {
  const withFile = (level: TestLevel): ManifestLevel =>
    typeof level === 'string' ? withFile({ id: level }) : { file: `${level.id}.bw`, ...level };
  return {
    format: 'pennant-pack',
    version: 1,
    id: 'p',
    name: 'Test',
    worlds: worlds.map((levels, index) => ({
      id: `w${index}`,
      name: `World ${index}`,
      theme: 'meadow',
      levels: levels.map(withFile),
    })),
  };
}

/** Every level has three gems and a par of ten seconds, and a secret flag if a lock needs one. */
export function packOf(...worlds: TestLevel[][]): Pack {
  const manifest = JSON.stringify(manifestOf(...worlds));
  return buildPack(readManifest(manifest), (file) => {
    const hasSecret = manifest.includes(`"secret":"${file.replace('.bw', '')}"`);
    return readLevel(`par: 10\n🙂💎💎💎🏁${hasSecret ? '🎌' : ''}`, CATALOGUE).level;
  });
}

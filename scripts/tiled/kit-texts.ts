import { readFileSync } from 'node:fs';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { readLevel } from '../../src/level/read.ts';
import { KIT_FILES, writeObjectTypes, writeProject, writeTileset } from './kit.ts';
import { writeMap } from './write-map.ts';

/** Every file of the kit but its picture. */
export function kitTexts(): { file: string; text: string }[] {
  const sample = readFileSync(new URL('sample.bw', import.meta.url), 'utf8');
  return [
    { file: KIT_FILES.tileset, text: writeTileset() },
    { file: KIT_FILES.project, text: writeProject() },
    { file: KIT_FILES.objectTypes, text: writeObjectTypes() },
    { file: KIT_FILES.map, text: writeMap(readLevel(sample, CATALOGUE).level) },
  ];
}

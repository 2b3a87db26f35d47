import { CATALOGUE } from '../game/catalogue.ts';
import { decodeText } from '../level/decode.ts';
import { InputError, located } from '../level/input-error.ts';
import type { Level } from '../level/level.ts';
import { readLevel } from '../level/read.ts';
import { readRun } from '../replay/run-text.ts';
import type { Run } from '../replay/run.ts';
import { LOADING_TEXT } from '../text/loading.ts';

async function fetchBytes(path: string): Promise<Uint8Array> {
  try {
    const response = await fetch(path);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
  } catch {
    // A dropped connection is reported below, as a refusal is.
  }
  throw new InputError(LOADING_TEXT.couldNotLoad(path));
}

/** A failure is forgotten, so asking again tries again. */
function load<T>(
  known: Map<string, Promise<T>>,
  file: string,
  read: (text: string) => T,
): Promise<T> {
  const remembered = known.get(file);
  if (remembered) return remembered;
  const path = `levels/${file}`;
  const loading = fetchBytes(path).then((bytes) => located(path, () => read(decodeText(bytes))));
  known.set(file, loading);
  loading.catch(() => known.delete(file));
  return loading;
}

/** The campaign's levels and their winning runs, each fetched when first asked for. */
export class CampaignFiles {
  private readonly levels = new Map<string, Promise<Level>>();
  private readonly runs = new Map<string, Promise<Run>>();

  level(id: string): Promise<Level> {
    return load(this.levels, `${id}.bw`, (text) => readLevel(text, CATALOGUE).level);
  }

  run(id: string): Promise<Run> {
    return load(this.runs, `${id}.run`, readRun);
  }

  replace(id: string, level: Level): void {
    this.levels.set(`${id}.bw`, Promise.resolve(level));
  }
}

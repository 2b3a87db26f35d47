import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { decodeText } from '../../src/level/decode.ts';
import { InputError, located } from '../../src/level/input-error.ts';
import { THEMES, type Level, type Point } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { traceRun } from '../../src/replay/trace.ts';
import { readArgs } from '../args.ts';
import { decodeDataUrl, withModuleInPage } from '../art/in-browser.ts';
import type * as Page from './page.ts';

declare global {
  var levelPictures: typeof Page;
}

const USAGE = `Usage: npm run picture -- LEVEL... --out DIR [options]
  --run          draw the path of LEVEL's .run over it
  --full         the same, with its .full.run
  --shots N      in place of the whole level, N screenshots from its run (20 at most)
  --theme NAME   ${THEMES.join(', ')}
  --tile PX      pixels to a tile (24)
  --columns N    fold a wider level into strips (80)`;
/** Tiles. A path follows the hero's middle. */
const ABOVE_FEET = 0.45;
const MAX_SHOTS = 20;

const { values: options, positionals: files } = readArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string' },
    run: { type: 'boolean' },
    full: { type: 'boolean' },
    shots: { type: 'string' },
    theme: { type: 'string' },
    tile: { type: 'string', default: '24' },
    columns: { type: 'string', default: '80' },
  },
});

function countOption(name: 'tile' | 'columns' | 'shots'): number {
  if (/^[1-9]\d*$/.test(options[name] ?? '')) return Number(options[name]);
  throw new InputError(`--${name} must be a whole number above 0.`);
}

function readFile<T>(file: string, read: (text: string) => T): T {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new InputError(`${file} is not ${found ? 'a file' : 'there'}.`);
  return located(file, () => read(decodeText(readFileSync(file))));
}

function pathsOf(level: Level, runText: string): Point[][] {
  const lives: Point[][] = [[]];
  traceRun(level, readRun(runText), ({ x, y, events }) => {
    if (events.includes('respawn')) lives.push([]);
    lives.at(-1)?.push({ x, y: y - ABOVE_FEET });
  });
  return lives;
}

function requestFor(file: string): Page.PictureRequest | Page.ShotsRequest {
  const { level } = readFile(file, (text) => readLevel(text, CATALOGUE));
  const theme = THEMES.find((name) => name === (options.theme ?? level.theme));
  if (!theme) throw new InputError(`--theme must be one of ${THEMES.join(', ')}.`);
  const runFile = file.replace(/(\.bw)?$/, options.full ? '.full.run' : '.run');
  if (options.shots !== undefined) {
    const run = readFile(runFile, (text) => readRun(text) && text);
    return { level: { ...level, theme }, run, count: Math.min(countOption('shots'), MAX_SHOTS) };
  }
  const paths =
    options.run || options.full ? readFile(runFile, (text) => pathsOf(level, text)) : [];
  return {
    level: { ...level, theme },
    paths,
    tile: countOption('tile'),
    columns: countOption('columns'),
  };
}

async function main(): Promise<void> {
  const { out } = options;
  if (files.length === 0 || !out) throw new InputError(USAGE);
  const requests = new Map<string, Page.PictureRequest | Page.ShotsRequest>();
  for (const file of files) {
    const name = `${basename(file, '.bw')}.png`;
    if (requests.has(name)) throw new InputError(`Two levels would both be ${name}.`);
    requests.set(name, requestFor(file));
  }

  mkdirSync(out, { recursive: true });
  await withModuleInPage(new URL('page.ts', import.meta.url), 'levelPictures', async (page) => {
    for (const [name, request] of requests) {
      const url = await page.evaluate(
        (json) => levelPictures.picture(JSON.parse(json)),
        JSON.stringify(request),
      );
      const target = join(out, name);
      writeFileSync(target, decodeDataUrl(url));
      console.log(target);
    }
  });
}

await main().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
});

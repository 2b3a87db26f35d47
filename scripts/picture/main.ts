import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { decodeText } from '../../src/level/decode.ts';
import { InputError } from '../../src/level/input-error.ts';
import { THEMES, type Level, type Point } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';
import { readRun } from '../../src/replay/run-text.ts';
import { traceRun } from '../../src/replay/trace.ts';
import { launchChromium } from '../chromium.ts';
import { bundleForPage } from '../build/bundle-for-page.ts';
import type * as Page from './page.ts';

declare global {
  var levelPictures: typeof Page;
}

const USAGE = `Usage: npm run picture -- LEVEL... --out DIR [options]
  --run          draw the path of LEVEL's .run over it
  --full         the same, with its .full.run
  --theme NAME   ${THEMES.join(', ')}
  --tile PX      pixels to a tile (24)
  --columns N    fold a wider level into strips (80)`;

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    out: { type: 'string' },
    run: { type: 'boolean' },
    full: { type: 'boolean' },
    theme: { type: 'string' },
    tile: { type: 'string', default: '24' },
    columns: { type: 'string', default: '80' },
  },
});

function countOption(name: 'tile' | 'columns'): number {
  if (/^[1-9]\d*$/.test(options[name])) return Number(options[name]);
  throw new InputError(`--${name} must be a whole number above 0.`);
}

function readFile<T>(file: string, read: (text: string) => T): T {
  if (!existsSync(file)) throw new InputError(`${file} is not there.`);
  try {
    return read(decodeText(readFileSync(file)));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}

function pathsOf(level: Level, runText: string): Point[][] {
  const lives: Point[][] = [[]];
  traceRun(level, readRun(runText), ({ x, y, events }) => {
    if (events.includes('respawn')) lives.push([]);
    lives.at(-1)?.push({ x, y: y - 0.45 });
  });
  return lives;
}

function orderFor(file: string): Page.Order {
  const { level } = readFile(file, (text) => readLevel(text, CATALOGUE));
  const theme = THEMES.find((name) => name === (options.theme ?? level.theme));
  if (!theme) throw new InputError(`--theme must be one of ${THEMES.join(', ')}.`);
  const runFile = file.replace(/(\.bw)?$/, options.full ? '.full.run' : '.run');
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
  if (files.length === 0 || !options.out) throw new InputError(USAGE);
  const orders = files.map((file) => ({ name: basename(file, '.bw'), order: orderFor(file) }));
  const entry = fileURLToPath(new URL('page.ts', import.meta.url));
  const content = await bundleForPage(entry, 'levelPictures');
  mkdirSync(options.out, { recursive: true });

  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    for (const { name, order } of orders) {
      const url = await page.evaluate(
        (json) => levelPictures.picture(JSON.parse(json)),
        JSON.stringify(order),
      );
      const target = join(options.out, `${name}.png`);
      writeFileSync(target, Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'));
      console.log(target);
    }
  } finally {
    await browser.close();
  }
}

await main().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
});

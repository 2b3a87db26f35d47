// Renders the game's audio in Chromium and measures it. Arguments keep only the subjects whose names
// contain one of them, and `--wav <folder>` keeps the recordings.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import type { Page } from '@playwright/test';
import { TUNES } from '../../src/level/level.ts';
import { decodeDataUrl } from '../art/in-browser.ts';
import { launchChromium } from '../chromium.ts';
import { casesIn } from '../engines/cases.ts';
import { installMeter } from './install-meter.ts';
import { breachesOf, type Measurements } from './limits.ts';

const CAMPAIGN = 'public/levels';

const { values: options, positionals } = parseArgs({
  options: { wav: { type: 'string' } },
  allowPositionals: true,
});
const filters = positionals.length > 0 ? positionals : [''];
let subjectsMeasured = 0;

const isWanted = (subject: string): boolean => filters.some((filter) => subject.includes(filter));

function report(subject: string, measurements: Measurements): void {
  const figures = Object.entries(measurements).map(
    ([name, values]) =>
      `${name} ${[values]
        .flat()
        .map((value) => value.toFixed(1))
        .join(' ')}`,
  );
  console.log(subject.padEnd(36), figures.join(', '));
  subjectsMeasured++;
  for (const breach of breachesOf(subject, measurements)) {
    console.error(`FAILED: ${breach}`);
    process.exitCode = 1;
  }
}

async function checkAll(page: Page): Promise<void> {
  const check = async (subject: string, measure: () => Promise<Measurements>): Promise<void> => {
    if (!isWanted(subject)) return;
    report(subject, await measure());
    if (!options.wav) return;
    mkdirSync(options.wav, { recursive: true });
    const wav = decodeDataUrl(await page.evaluate(() => window.meter.lastWav()));
    writeFileSync(join(options.wav, `${subject.replace(/\W/g, '-')}.wav`), wav);
  };

  for (const tune of TUNES.filter((name) => name !== 'none')) {
    await check(`tune:${tune}`, () => page.evaluate((name) => window.meter.tune(name), tune));
  }
  for (const played of casesIn(CAMPAIGN)) {
    await check(`play:${relative(CAMPAIGN, played.name)}`, () =>
      page.evaluate((run) => window.meter.play(run), played),
    );
  }
  await check('worst-case', () => page.evaluate(() => window.meter.worstCase(6)));
  for (const mood of ['rain', 'storm', 'blizzard', 'lava'] as const) {
    await check(`weather:${mood}`, async () => ({
      weather: await page.evaluate((name) => window.meter.excerpt('none', { mood: name }), mood),
    }));
  }
  for (const filter of filters) {
    const effects = await page.evaluate((part) => window.meter.effects(part), filter);
    for (const [name, measurements] of Object.entries(effects))
      report(`effect:${name}`, measurements);
  }
}

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await installMeter(page);
  await checkAll(page);
} finally {
  await browser.close();
}
if (subjectsMeasured === 0) {
  console.error(
    `Nothing is called ${filters.join(' or ')}. Try tune, play, worst-case, weather or effect.`,
  );
  process.exitCode = 1;
}

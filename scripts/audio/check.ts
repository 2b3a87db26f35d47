// Renders the game's audio in Chromium and measures it. `--wav <folder>` keeps the recordings.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Page } from '@playwright/test';
import { TUNES } from '../../src/level/level.ts';
import { decodeDataUrl } from '../art/in-browser.ts';
import { bundleForPage } from '../build/bundle-for-page.ts';
import { launchChromium } from '../chromium.ts';
import { loudnessOf, peakOf, quietestAt, sharpnessAt, slice, type Recording } from './measure.ts';
import { toWav } from './wav.ts';

type Range = readonly [low: number, high: number];

/** In dB of full scale, or LUFS. */
const LIMITS = {
  peak: [-Infinity, -0.5],
  tune: [-29, -27],
  /** Against the tune as a whole. */
  section: [-3, 3],
  /** The loop's bar line against the sharpest, or quietest, of the others. */
  click: [-Infinity, 3],
  gap: [-3, Infinity],
  effectPeak: [-40, -10],
  silence: [-Infinity, -94],
} satisfies Record<string, Range>;
const SECTION_BARS = 8;

const { values: options } = parseArgs({ options: { wav: { type: 'string' } } });

function check(what: string, value: number, [low, high]: Range): string {
  if (!(value >= low && value <= high)) {
    console.error(`FAILED: ${what} is ${value.toFixed(1)}, outside ${low} to ${high}`);
    process.exitCode = 1;
  }
  return value.toFixed(1);
}

function receive(name: string, url: string, count = 2): Recording {
  const bytes = decodeDataUrl(url);
  const samples = new Float32Array(new Uint8Array(bytes).buffer);
  const length = samples.length / count;
  const channels = Array.from({ length: count }, (_, index) =>
    samples.subarray(index * length, (index + 1) * length),
  );
  if (options.wav) {
    mkdirSync(options.wav, { recursive: true });
    writeFileSync(join(options.wav, `${name}.wav`), toWav(channels));
  }
  return channels;
}

async function checkTunes(page: Page): Promise<void> {
  const table: Record<string, object> = {};
  for (const name of TUNES.filter((tune) => tune !== 'none')) {
    const { url, barLines } = await page.evaluate((tune) => window.recordings.tune(tune), name);
    const audio = receive(name, url);
    const loudness = loudnessOf(audio);
    const sections = barLines
      .filter((_, index) => (index + 1) % SECTION_BARS === 0)
      .map((end, index, ends) => loudnessOf(slice(audio, ends[index - 1] ?? 0, end)) - loudness);
    const loop = barLines.pop() ?? NaN;
    const sharpest = Math.max(...barLines.map((time) => sharpnessAt(audio, time)));
    const quietest = Math.min(...barLines.map((time) => quietestAt(audio, time)));
    table[name] = {
      seconds: Math.round(loop),
      peak: check(`${name}'s peak`, peakOf(audio), LIMITS.peak),
      loudness: check(`${name}'s loudness`, loudness, LIMITS.tune),
      sections: sections
        .map((step) => check(`a section of ${name}`, step, LIMITS.section))
        .join(' '),
      click: check(`${name}'s loop click`, sharpnessAt(audio, loop) - sharpest, LIMITS.click),
      gap: check(`${name}'s loop gap`, quietestAt(audio, loop) - quietest, LIMITS.gap),
    };
  }
  console.table(table);
}

async function checkEffects(page: Page): Promise<void> {
  const { url, slots } = await page.evaluate(() => window.recordings.effects());
  const audio = receive('effects', url, 1);
  const peaks = slots.map(([name, from, to]) => {
    check(`what ${name} leaves behind`, peakOf(slice(audio, to - 0.1, to)), LIMITS.silence);
    return `${name} ${check(`${name}'s peak`, peakOf(slice(audio, from, to)), LIMITS.effectPeak)}`;
  });
  console.log(`Peaks of ${peaks.length} effects: ${peaks.join(', ')}`);

  const worstCase = receive('worstCase', await page.evaluate(() => window.recordings.worstCase()));
  console.log(
    `Peak of everything at once: ${check('the worstCase', peakOf(worstCase), LIMITS.peak)}`,
  );
}

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.addScriptTag({
    content: await bundleForPage(join(import.meta.dirname, 'recordings.ts'), 'audio'),
  });
  await checkTunes(page);
  await checkEffects(page);
} finally {
  await browser.close();
}

import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Page } from '@playwright/test';
import type { Game } from '../../../e2e/support/game.ts';
import { CATALOGUE } from '../../../src/game/catalogue.ts';
import { layOut } from '../../../src/level/layout.ts';
import { THEMES } from '../../../src/level/level.ts';
import { readLevel } from '../../../src/level/read.ts';
import { readRun } from '../../../src/replay/run-text.ts';
import { casesIn } from '../../engines/cases.ts';
import type { Case } from '../../engines/replay-cases.ts';
import { median, percentile, type Figure } from '../figure.ts';
import { LEVELS, type BenchHarness } from './harness.ts';
import { traceScriptCpu } from './trace.ts';

/** Automatic quality has settled by then. */
const SETTLE_MS = 4000;
const WATCH_MS = 12_000;
const SMALL_WINDOW = { width: 854, height: 480 };

export interface FrameStats {
  readonly fps: number;
  readonly scriptMs: number[];
  readonly draws: number[];
  readonly sprites: number;
  readonly canvas: { width: number; height: number };
}

export async function watch(
  page: Page,
  settleMs = SETTLE_MS,
  watchMs = WATCH_MS,
): Promise<FrameStats> {
  await page.waitForTimeout(settleMs);
  const skipped = await page.evaluate(() => probe.frames.length);
  await page.waitForTimeout(watchMs);
  const { frames, canvas } = await page.evaluate((from) => {
    const { width, height } = document.querySelector('canvas') ?? { width: 0, height: 0 };
    return { frames: probe.frames.slice(from), canvas: { width, height } };
  }, skipped);
  const span = (frames.at(-1)?.end ?? 0) - (frames[0]?.end ?? 0);
  return {
    fps: ((frames.length - 1) * 1000) / span,
    scriptMs: frames.map(({ scriptMs }) => scriptMs),
    draws: frames.map(({ draws }) => draws),
    sprites: Math.round(median(frames.map(({ quads }) => quads))),
    canvas,
  };
}

export async function holdPad({ page }: Game, run: string): Promise<void> {
  await page.evaluate((inputs) => probe.holdPad(inputs), [...readRun(run).inputs]);
}

/** The most things that any one screenful of the level holds. */
function crowding({ level }: Case): number {
  const { placements } = layOut(readLevel(level, CATALOGUE).level, CATALOGUE);
  const around = ({ x, y }: { x: number; y: number }): number =>
    placements.filter((other) => Math.abs(other.x - x) < 13 && Math.abs(other.y - y) < 8).length;
  return Math.max(...placements.map(around));
}

export function busiestOf(theme: string): Case {
  const [busiest] = casesIn(join(LEVELS, theme)).sort((a, b) => crowding(b) - crowding(a));
  if (!busiest) throw new Error(`There are no ${theme} levels.`);
  return busiest;
}

/** Has a level played by its proof, against a ghost of the same run. */
async function startRace(game: Game, { level, run }: Omit<Case, 'name'>): Promise<void> {
  await holdPad(game, run);
  await game.drop({ name: 'level.bw', content: level }, { name: 'level.run', content: run });
}

function racing<T>(harness: BenchHarness, race: Case, use: (page: Page) => Promise<T>): Promise<T> {
  return harness.withGame(async (game) => {
    await startRace(game, race);
    return use(game.page);
  });
}

/** With the quality set to high, in a small window, so that the canvas is of a known size. */
async function rateAtFixedSize(harness: BenchHarness, { level, run }: Case): Promise<string> {
  const watchBriefly = (page: Page): Promise<FrameStats> => watch(page, 1000, 6000);
  const stats = await harness.withGame(async (game) => {
    await game.page.evaluate(() => {
      localStorage.setItem('pennant:settings', '{"version":1,"data":{"quality":"high"}}');
      dispatchEvent(new StorageEvent('storage', { key: 'pennant:settings' }));
    });
    await startRace(game, { level, run });
    return watchBriefly(game.page);
  }, SMALL_WINDOW);
  return rate(
    stats,
    await harness.withBareScene(stats.sprites, stats.canvas, watchBriefly, SMALL_WINDOW),
  );
}

const rate = ({ fps, canvas }: FrameStats, bare: FrameStats): string =>
  `${fps.toFixed(0)} fps, ${(fps / bare.fps).toFixed(2)}× bare, at ${canvas.width}×${canvas.height}`;

const spread = (ms: number[]): string =>
  `median ${median(ms).toFixed(1)} ms, 99th percentile ${percentile(ms, 0.99).toFixed(1)} ms`;

export async function benchFrames(harness: BenchHarness): Promise<Figure[]> {
  const figures: Figure[] = [];
  const script = { cpu: [] as number[], wall: [] as number[], bareWall: [] as number[] };
  const draws: number[] = [];
  for (const busiest of THEMES.filter((theme) => existsSync(join(LEVELS, theme))).map(busiestOf)) {
    const stats = await racing(harness, busiest, watch);
    const { sprites, canvas, scriptMs } = stats;
    draws.push(...stats.draws);
    const bare = await harness.withBareScene(sprites, canvas, (page) => watch(page, 1000, 6000));
    script.wall.push(...scriptMs);
    script.bareWall.push(...bare.scriptMs);
    // Tracing slows the game, so it has a race of its own.
    const cpuMs = await racing(harness, busiest, async (page) => {
      await page.waitForTimeout(SETTLE_MS);
      return traceScriptCpu(harness.browser, page, WATCH_MS);
    });
    script.cpu.push(...cpuMs);
    const name = relative(LEVELS, busiest.name);
    const target = '0.95×, at 854×480';
    figures.push(
      { what: `${name}, automatic quality`, measured: rate(stats, bare), target },
      { what: `${name}, high quality`, measured: await rateAtFixedSize(harness, busiest), target },
    );
  }
  return [
    ...figures,
    {
      what: 'draw calls a frame',
      measured: `median ${median(draws)}, most ${Math.max(...draws)}`,
      target: '15',
    },
    {
      what: 'script a frame, processor time',
      measured: spread(script.cpu),
      target: '0.8 ms, 3 ms',
    },
    { what: 'script a frame, by the clock', measured: spread(script.wall) },
    { what: 'the bare scene, by the clock', measured: spread(script.bareWall) },
  ];
}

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
import type { Lab } from './lab.ts';

/** Automatic quality has settled by then. */
const SETTLE_MS = 4000;
const WATCH_MS = 12_000;

export interface Pace {
  readonly fps: number;
  readonly scriptMs: number[];
  readonly sprites: number;
  readonly canvas: { width: number; height: number };
}

export async function watch(page: Page, settleMs = SETTLE_MS, watchMs = WATCH_MS): Promise<Pace> {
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
  const [busiest] = casesIn(`public/levels/${theme}`).sort((a, b) => crowding(b) - crowding(a));
  if (!busiest) throw new Error(`There are no ${theme} levels.`);
  return busiest;
}

/** Plays each theme's busiest level by its proof, against a ghost of the same run. */
export async function benchFrames(lab: Lab): Promise<Figure[]> {
  const figures: Figure[] = [];
  const scriptMs: number[] = [];
  for (const { name, level, run } of THEMES.map(busiestOf)) {
    const pace = await lab.withGame(async (game) => {
      await holdPad(game, run);
      await game.drop({ name: 'level.bw', content: level }, { name: 'level.run', content: run });
      return watch(game.page);
    });
    const { fps, sprites, canvas } = pace;
    const bare = await lab.withBareScene(sprites, canvas, (page) => watch(page, 1000, 4000));
    scriptMs.push(...pace.scriptMs);
    figures.push({
      what: `frame rate, ${name.replace('public/levels/', '')}`,
      measured: `${fps.toFixed(0)} fps, ${(fps / bare.fps).toFixed(2)}× bare (${sprites} sprites, ${canvas.width}×${canvas.height})`,
      target: '45 fps, 0.8×',
    });
  }
  const measured = `median ${median(scriptMs).toFixed(1)} ms, 99th percentile ${percentile(scriptMs, 0.99).toFixed(1)} ms`;
  return [
    ...figures,
    { what: 'script time a frame, with a ghost', measured, target: '1.5 ms, 6 ms' },
  ];
}

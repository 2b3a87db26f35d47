// npm run promo: takes the README's pictures and the itch.io cover from the built game.
import { mkdirSync, writeFileSync } from 'node:fs';
import type { ViewportSize } from '@playwright/test';
import { DIST } from '../../e2e/support/addresses.ts';
import { Game } from '../../e2e/support/game.ts';
import { HeldClock } from '../../e2e/support/held-clock.ts';
import { serveGame } from '../../e2e/support/servers.ts';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { Cued } from '../../src/game/cues.ts';
import { Progress } from '../../src/game/progress.ts';
import type { Level } from '../../src/level/level.ts';
import { readLevel } from '../../src/level/read.ts';
import { TICKS_PER_SECOND } from '../../src/physics/time.ts';
import { playInputs, worldFor } from '../../src/replay/play.ts';
import { readRun, writeButtons } from '../../src/replay/run-text.ts';
import { holdsOf, type Run } from '../../src/replay/run.ts';
import { launchChromium } from '../chromium.ts';
import { caseAt } from '../engines/cases.ts';
import { animate } from './gif.ts';

const OUT = 'docs/pictures';
const SCREENSHOT = { width: 1280, height: 720 };
const CAPTURE = { width: 560, height: 315 };
/** The cover is cut from a large window, so that the hero shows in a thumbnail. */
const CLOSE_UP = { width: 1920, height: 1080 };
const COVER = { x: 520, y: 270, width: 630, height: 500 };
const TICKS_A_FRAME = 3;

/** Each is a level, and which lodging of the pennant in its proof to show, counted from 1. */
const STILLS = [
  ['meadow/thorn-hedge', 2],
  ['frost/cornice', 2],
  ['mill/the-cuckoo', 2],
  ['keep/high-tide', 2],
] as const;
const CLIP = { id: 'meadow/finders-keepers', lodging: 1, lead: 45, frames: 100 };
/** Ticks from then until a still is taken. */
const SHUTTER_DELAY = 14;

interface Proof {
  readonly text: string;
  readonly level: Level;
  readonly run: Run;
}

function readProof(id: string): Proof {
  const { level: text, run } = caseAt(`public/levels/${id}.bw`);
  return { text, level: readLevel(text, CATALOGUE).level, run: readRun(run) };
}

function tickOfLodging({ level, run }: Proof, nth: number): number {
  const world = worldFor(level, run);
  const ticks: number[] = [];
  world.observe(Cued, (_, { name }) => {
    if (name === 'stick') ticks.push(world.resource(Progress).tick);
  });
  playInputs(world, run.inputs);
  const tick = ticks[nth - 1];
  if (tick === undefined)
    throw new Error(`The pennant lodges only ${ticks.length} times in ${level.name}.`);
  return tick;
}

const served = await serveGame({ dist: DIST, port: 4760 });
const browser = await launchChromium();

async function visit(
  viewport: ViewportSize,
  use: (game: Game, clock: HeldClock) => Promise<unknown>,
): Promise<void> {
  const page = await browser.newPage({ viewport });
  const clock = await HeldClock.install(page);
  const game = new Game(page);
  await page.goto(served.gameUrl);
  for (const button of ['Settings', 'High', 'Back']) await game.button(button).click();
  await page.mouse.move(0, 0);
  await use(game, clock);
  await page.close();
}

/** Opens a level, and returns a function that plays so many more ticks of its proof. */
async function openLevel(
  game: Game,
  clock: HeldClock,
  { text, run }: Proof,
): Promise<(ticks: number) => Promise<void>> {
  await game.playLevel(text);
  let played = 0;
  return async (more) => {
    for (const { ticks, buttons } of holdsOf(run.inputs.subarray(played, (played += more)))) {
      await clock.hold(writeButtons(buttons));
      await clock.pass(ticks);
    }
  };
}

const shoot = ({ page }: Game, name: string): Promise<Buffer> =>
  page.screenshot({ path: `${OUT}/${name}`, animations: 'disabled' });

mkdirSync(OUT, { recursive: true });
await visit(SCREENSHOT, async (game, clock) => {
  await clock.pass(200);
  await shoot(game, 'title.jpg');
});
await visit(CLOSE_UP, async ({ page }, clock) => {
  const logo = `position: fixed; left: ${COVER.x + 35}px; top: ${COVER.y + 25}px; width: 560px`;
  await page.addStyleTag({ content: `.title > div { visibility: hidden } .title h1 { ${logo} }` });
  await clock.pass(218);
  await page.screenshot({ path: `${OUT}/cover.png`, clip: COVER, animations: 'disabled' });
});
for (const [id, lodging] of STILLS) {
  await visit(SCREENSHOT, async (game, clock) => {
    const proof = readProof(id);
    const play = await openLevel(game, clock, proof);
    await play(tickOfLodging(proof, lodging) + SHUTTER_DELAY);
    await shoot(game, `${id.split('/')[0]}.jpg`);
  });
}
await visit(CAPTURE, async (game, clock) => {
  const proof = readProof(CLIP.id);
  const play = await openLevel(game, clock, proof);
  await play(tickOfLodging(proof, CLIP.lodging) - CLIP.lead);
  const frames: Buffer[] = [];
  while (frames.length < CLIP.frames) {
    await play(TICKS_A_FRAME);
    frames.push(await game.page.screenshot());
  }
  writeFileSync(`${OUT}/play.gif`, animate(frames, (TICKS_A_FRAME * 1000) / TICKS_PER_SECOND));
});
await browser.close();
served.close();

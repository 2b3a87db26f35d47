import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Game } from './game.ts';

/** Nothing ends it. Once it starts, the hero drops onto a sign and the dash. */
export const PLAYGROUND = `sign: {jump} {dash} {restart}
⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜⬜⬜⬜⬜⬜
⬜⬜⬜🙂⬜⬜⬜⬜
⬜⬜⬜⚡⬜⬜⬜⬜
⬜⬜⬜💬⬜⬜⬜⬜
🟩🟩🟩🟩🟩🟩🟩🟩`;

export const SPRINT = '🙂⬜🏁\n🟩🟩🟩';

/** Presses a button that saves a file, and returns the file's text. */
export async function downloadFrom(game: Game, button: string): Promise<string> {
  const download = game.page.waitForEvent('download');
  await game.button(button).click();
  return readFileSync(await (await download).path(), 'utf8');
}

/** The run so far, as the game saves it on pausing. */
export async function pausedRun(game: Game): Promise<string> {
  await game.screen('pause');
  const saved = await game.frame.evaluate(() => localStorage.getItem('pennant:attempts'));
  return JSON.parse(saved ?? '{}').data?.[0]?.run ?? '';
}

/** The buttons that reached the simulation, in order: `['R', 'RJ', '-']`. */
export function holdsIn(run: string): string[] {
  return Array.from(run.matchAll(/^\d+ (\S+)$/gm), ([, buttons = '']) => buttons);
}

export const pressesIn = (run: string): string[] => holdsIn(run).filter((held) => held !== '-');

export function clockOf(game: Game) {
  return game.frame.getByRole('timer', { name: 'Time', exact: true });
}

/** Waits until the game has run at least one more tick. A fast screen draws frames without any. */
export async function nextTick(game: Game): Promise<void> {
  await game.frames(1);
  await expect(clockOf(game)).not.toHaveText((await clockOf(game).textContent()) ?? '');
}

/** A level waits for the first button. This one is recorded as `U`, and does nothing else. */
export async function startAttempt(game: Game): Promise<void> {
  await game.screen('game');
  await game.page.keyboard.press('ArrowUp');
  await nextTick(game);
}

export async function startPlayground(game: Game): Promise<void> {
  await game.playLevel(PLAYGROUND);
  await startAttempt(game);
}

export async function openSettings(game: Game, tab: string): Promise<void> {
  await game.button('Settings').click();
  await game.button(tab).click();
}

export async function closeSettings(game: Game, screen = 'menu'): Promise<void> {
  await game.button('Back').click();
  await game.screen(screen);
}

export async function winSprint(game: Game): Promise<void> {
  await game.playLevel(SPRINT);
  await game.page.keyboard.down('ArrowRight');
  await game.screen('victory');
  await game.page.keyboard.up('ArrowRight');
}

import { test as base, expect } from '@playwright/test';
import { openGame, type Game } from './game.ts';
import { Problems } from './problems.ts';

interface Fixtures {
  /** Fails the test on a console error, an exception, a failed request or a call to another host. */
  problems: Problems;
  /** The production build under a sub-path, at its menu. */
  game: Game;
  /** The same inside a cross-origin frame on a page that scrolls. */
  embedded: Game;
}

export const test = base.extend<Fixtures>({
  problems: [
    async ({ context }, use) => {
      const problems = new Problems(context);
      await use(problems);
      expect(problems.unexpected).toEqual([]);
    },
    { auto: true },
  ],
  game: async ({ page }, use) => use(await openGame(page)),
  embedded: async ({ page }, use) => use(await openGame(page, { embedded: true })),
});

export { expect };

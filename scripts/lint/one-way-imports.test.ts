import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

/** What the project's own configuration says of a file that holds only this line. */
async function lint(filePath, line) {
  const [{ messages }] = await eslint.lintText(line, { filePath });
  return messages.filter(({ ruleId }) => ruleId === 'pennant/one-way-imports');
}

it.each([
  ['src/level/catalogue.ts', "import type { Entry } from './legend.ts';", /between files/],
  ['src/level/catalogue.ts', "type Legend = typeof import('./legend.ts');", /between files/],
  ['src/ui/new.ts', "import type { Saves } from '../storage/saves.ts';", /ui may not import/],
  ['src/game/new.ts', "await import('../view/display.ts');", /game may not import/],
  ['src/scenes/plays/new.ts', "export * from '../map/trail.tsx';", /between folders/],
  ['src/new/new.ts', "import '../level/level.ts';", /no place in the layers/],
])('refuses in %s: %s', async (file, line, why) => {
  expect(await lint(file, line)).toMatchObject([{ message: expect.stringMatching(why) }]);
});

it('allows an import that points down', async () => {
  expect(await lint('src/storage/new.ts', "import '../input/bindings.ts';")).toEqual([]);
});

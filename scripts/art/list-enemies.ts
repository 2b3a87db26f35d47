// Writes the list of the enemies' looks, so that a new enemy's art needs no line of its own.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/view/art/enemies';

/** `boarKing` draws the kind `boar-king`. */
function entryFor(name: string): string {
  const kind = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return kind === name ? `  ${name},` : `  '${kind}': ${name},`;
}

const files = readdirSync(FOLDER)
  .sort()
  .map((file) => {
    const looks = readFileSync(`${FOLDER}/${file}`, 'utf8').matchAll(
      /^export const (\w+): Look\b/gm,
    );
    return { file, names: [...looks].map(([, name = '']) => name) };
  })
  .filter(({ names }) => names.length > 0);

const lines = [
  '// Written by `npm run generate`.',
  '',
  ...files.map(({ file, names }) => `import { ${names.join(', ')} } from './${file}';`),
  '',
  'export const ENEMY_LOOKS = {',
  ...files.flatMap(({ names }) => names.map(entryFor)),
  '};',
];
writeFileSync(`${FOLDER}/all.ts`, `${lines.join('\n')}\n`);

import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { STUBS } from './phaser-stubs.ts';
import { SOURCE } from './slim-phaser.ts';

it('has no stub for a module that Phaser has moved', () => {
  const paths = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).map((path) =>
    path.replaceAll('\\', '/'),
  );
  const unmatched = STUBS.filter(([pattern]) => !paths.some((path) => pattern.test(path)));
  expect(unmatched.map(([pattern]) => pattern)).toEqual([]);
});

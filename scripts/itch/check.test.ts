import { strToU8 } from 'fflate';
import { expect, it } from 'vitest';
import { checkUpload } from './check.ts';

function check(files: Record<string, string>): string[] {
  return checkUpload(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  );
}

it('passes relative references, inline data and links for the player to follow', () => {
  const problems = check({
    'index.html': '<script src="./assets/a.js"></script><a href="https://example.com">x</a>',
    'assets/a.js': 'import("./b.js");fetch("levels/1.bw")',
    'assets/b.js': '',
    'assets/a.css': 'a{background:url("data:image/png;base64,AA")}',
    'levels/1.bw': '',
  });
  expect(problems).toEqual([]);
});

it('wants index.html at the root', () => {
  expect(check({ 'dist/index.html': '' })).toEqual(['index.html is not at the root']);
});

it('allows 1,000 files and no more', () => {
  const files = Object.fromEntries(Array.from({ length: 999 }, (_, index) => [index, '']));
  expect(check({ ...files, 'index.html': '' })).toEqual([]);
  expect(check({ ...files, 'index.html': '', more: '' })).toEqual([
    '1001 files are more than the limit of 1000',
  ]);
});

it('allows a path of 240 characters and no more', () => {
  expect(check({ 'index.html': '', ['a'.repeat(240)]: '' })).toEqual([]);
  expect(check({ 'index.html': '', ['a'.repeat(241)]: '' })[0]).toMatch('over 240 characters');
});

it.each([
  ['index.html', '<script src="/assets/a.js">', 'absolute URL /assets/a.js'],
  ['index.html', '<link href="//example.com/a.css">', 'absolute URL //example.com'],
  ['a.css', 'a{src:url(https://example.com/f.woff2)}', 'absolute URL https://'],
  ['a.js', 'fetch(`/levels/1.bw`)', 'absolute URL /levels/1.bw'],
  ['a.js', 'import{a}from"./Hero.js"', 'letter case of the file is hero.js'],
  ['index.html', '<img src="gone.png">', 'gone.png, which is missing'],
  ['HERO.js', '', 'differ only in letter case'],
])('refuses %s holding %s', (path, text, problem) => {
  expect(check({ 'index.html': '', 'hero.js': '', [path]: text })).toEqual([
    expect.stringContaining(problem),
  ]);
});

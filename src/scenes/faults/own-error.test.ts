import { expect, it } from 'vitest';
import { isOwnError } from './own-error.ts';

const FOLDER = 'https://games.example/html/7/assets/';
const OURS = `${FOLDER}engine.js:1:90`;
const withStack = (stack: string, message = 'oops') => Object.assign(new Error(message), { stack });

it.each([
  ["Chromium's stack", withStack(`Error: oops\n    at step (${OURS})`), ''],
  ["Firefox's and WebKit's stack", withStack(`step@${OURS}`), ''],
  ['a call that failed inside our own', withStack(`at draw (<anonymous>)\nat step (${OURS})`), ''],
  ['a thrown string, by its file', 'oops', `${FOLDER}engine.js`],
])('knows its own error from %s', (_, error, file) => {
  expect(isOwnError(FOLDER, error, file)).toBe(true);
});

it.each([
  ['an add-on', withStack(`at chrome-extension://abc/main.js:1:1\nat step (${OURS})`), ''],
  ["Safari's hidden add-on", withStack('run@webkit-masked-url://hidden/:1:1'), ''],
  ['a script put into the page', withStack('at <anonymous>:1:1'), 'https://games.example/html/7/'],
  ["another site's script", withStack('at https://static.example/host.js:1:1'), ''],
  ['a message that names our file', withStack(`Error: ${OURS}\nat <anonymous>:1:1`, OURS), ''],
  ['a promise rejected with nothing', undefined, ''],
  ['a promise rejected with an object', { code: 4001 }, ''],
])('passes over %s', (_, error, file) => {
  expect(isOwnError(FOLDER, error, file)).toBe(false);
});

import { expect, it } from 'vitest';
import { isStorageTemporary } from './persistence.ts';

const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const SAFARI = { userAgent: `Mozilla/5.0 (Macintosh) ${WEBKIT} Version/18.0 Safari/605.1.15` };
const IOS_CHROME = { userAgent: `Mozilla/5.0 (iPhone) ${WEBKIT} CriOS/140.0 Safari/604.1` };
const CHROME = { userAgent: 'Mozilla/5.0 AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36' };
const FIREFOX = { userAgent: 'Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/153.0' };
const HOST = ['https://host.example'];

it.each([
  ["Safari in another site's frame", SAFARI, HOST, true],
  ['Chrome for iOS there', IOS_CHROME, HOST, true],
  ['Brave there', { ...CHROME, brave: {} }, HOST, true],
  ['Safari under a hidden origin', SAFARI, ['null'], true],
  ['Chrome there', CHROME, HOST, false],
  ['Firefox there', FIREFOX, undefined, false],
  ['Safari in a tab', SAFARI, [], false],
  ["Safari in its own site's frame", SAFARI, ['https://game.example:8443'], false],
])('%s', (_, navigator, ancestorOrigins, expected) => {
  const location = { hostname: 'game.example', ancestorOrigins };
  expect(isStorageTemporary({ navigator, location })).toBe(expected);
});

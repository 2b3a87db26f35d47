import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { bundleForPage } from '../build/bundle-for-page.ts';
import { launchChromium } from '../chromium.ts';
import type * as Sheets from './sheets.ts';

declare global {
  var sheets: typeof Sheets;
}

export const decodeDataUrl = (url: string): Buffer =>
  Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');

/** Calls `use` with a page in which the module's exports are a global of the given name. */
export async function withModuleInPage<T>(
  module: URL,
  name: string,
  use: (page: Page) => Promise<T>,
): Promise<T> {
  const content = await bundleForPage(fileURLToPath(module), name);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    return await use(page);
  } finally {
    await browser.close();
  }
}

/** Opens a page with sheets.ts in it, and gives the PNG whose data URL `paint` returns. */
export async function paintInBrowser(paint: (page: Page) => Promise<string>): Promise<Buffer> {
  const module = new URL('sheets.ts', import.meta.url);
  return decodeDataUrl(await withModuleInPage(module, 'sheets', paint));
}

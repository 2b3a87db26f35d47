import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { bundleForPage } from '../build/bundle-for-page.ts';
import { launchChromium } from '../chromium.ts';
import type * as Sheets from './sheets.ts';

declare global {
  var sheets: typeof Sheets;
}

/** Opens a page with sheets.ts in it, and gives the PNG whose data URL `paint` returns. */
export async function paintInBrowser(paint: (page: Page) => Promise<string>): Promise<Buffer> {
  const content = await bundleForPage(
    fileURLToPath(new URL('sheets.ts', import.meta.url)),
    'sheets',
  );
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content });
    const url = await paint(page);
    return Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
  } finally {
    await browser.close();
  }
}

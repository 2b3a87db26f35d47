import { fileURLToPath } from 'node:url';
import type { Page } from '@playwright/test';
import { build } from 'vite';
import { launchChromium } from '../chromium.ts';
import type * as Sheets from './sheets.ts';

declare global {
  var sheets: typeof Sheets;
}

async function bundleSheets(): Promise<string> {
  const entry = fileURLToPath(new URL('sheets.ts', import.meta.url));
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, name: 'sheets', formats: ['iife'] } },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error('Vite built no bundle.');
  return bundle.output[0].code;
}

/** Opens a page with sheets.ts in it, and gives the PNG whose data URL `paint` returns. */
export async function paintInBrowser(paint: (page: Page) => Promise<string>): Promise<Buffer> {
  const content = await bundleSheets();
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

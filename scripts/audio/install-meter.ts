import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { bundleForPage } from '../build/bundle-for-page.ts';

/** Gives a page `window.meter`. */
export async function installMeter(page: Page): Promise<void> {
  const content = await bundleForPage(join(import.meta.dirname, 'meter-page.ts'), 'audio');
  await page.addScriptTag({ content });
}

// npm run icons: draws the installed game's icons from the favicon.
import { readFileSync } from 'node:fs';
import { ICON_SIZES, iconPath } from '../../src/campaign/offline-files.ts';
import { launchChromium } from '../chromium.ts';

/** Its own background fills the square, since a phone may crop the icon to a circle. */
const PAGE = `<body style="margin: 0; padding: 17vw; background: #2ec4b6; overflow: hidden">
${readFileSync('src/ui/favicon.svg', 'utf8')}`;

const browser = await launchChromium();
for (const size of ICON_SIZES) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(PAGE);
  await page.screenshot({ path: `src/ui/${iconPath(size)}` });
}
await browser.close();

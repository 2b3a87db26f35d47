import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.ts';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // One browser leaves a core idle while it loads or waits. Each draws in software, so more would crowd two cores.
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 640, height: 360 },
    // The same layout in a quarter of the pixels. Tests that count pixels ask for them all.
    deviceScaleFactor: 0.5,
    actionTimeout: 30_000,
    launchOptions: chromiumOptions(),
    // It would cache the whole game in every test. `offline.spec.ts` allows it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
});

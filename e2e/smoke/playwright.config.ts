// `npm run smoke`. Playwright only runs these tests: the browsers are the system's own.
import { defineConfig } from '@playwright/test';

export default defineConfig({
  testMatch: '*.smoke.ts',
  outputDir: '../../test-results',
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
});

// Makes sure that the browser tests have a Chromium.
import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium.ts';

const isRoot = process.getuid?.() === 0;
const apt = `${isRoot ? '' : 'sudo '}apt-get`;

const INSTALLERS = [
  `npx playwright install --no-shell ${isRoot ? '--with-deps ' : ''}chromium`,
  `${apt} update && ${apt} install --yes --no-install-recommends chromium`,
];

for (const command of INSTALLERS) {
  if (findChromium()) break;
  console.error(`No Chromium yet. Trying: ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
}

if (!findChromium()) {
  console.error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its path.');
  process.exitCode = 1;
}

// Writes every file that is made from the catalogue.

import { execFileSync } from 'node:child_process';

for (const script of ['art/list-enemies', 'legend/write', 'tiled/write-kit']) {
  execFileSync(process.execPath, ['--import', 'tsx', `scripts/${script}.ts`], { stdio: 'inherit' });
}

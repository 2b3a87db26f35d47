// Pins each showcase run that has no .golden file yet. One that has is a promise, and is left alone.
import { existsSync, writeFileSync } from 'node:fs';
import { casesIn } from '../engines/cases.ts';
import { fingerprintsOf } from './fingerprints.ts';

for (const showcase of casesIn('showcase')) {
  const path = `${showcase.name}.golden`;
  if (existsSync(path)) continue;
  const twentyToALine = fingerprintsOf(showcase)
    .join(' ')
    .replace(/((?:\S+ ){19}\S+) /g, '$1\n');
  writeFileSync(path, `${twentyToALine}\n`);
  console.log(`Pinned ${path}`);
}

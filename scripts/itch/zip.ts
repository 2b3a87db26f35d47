// `npm run zip`: checks the build against itch.io's limits and our own, and writes the upload.
import { writeFileSync } from 'node:fs';
import { zipUpload, ZIP_FILE } from './archive.ts';
import { checkUpload } from './check.ts';
import { readUpload } from './upload.ts';

const BUDGET_BYTES = 1_500_000;

const inKilobytes = (bytes: number): string => `${Math.ceil(bytes / 1000)} KB`;

const upload = readUpload('dist');
const zip = zipUpload(upload);
const problems = checkUpload(upload);
if (zip.length > BUDGET_BYTES) {
  problems.push(`${inKilobytes(zip.length)} is over the budget of ${inKilobytes(BUDGET_BYTES)}`);
}

if (problems.length > 0) {
  console.error(['The build is not fit to upload:', ...problems].join('\n- '));
  process.exitCode = 1;
} else {
  writeFileSync(ZIP_FILE, zip);
  console.log(`${ZIP_FILE}: ${Object.keys(upload).length} files, ${inKilobytes(zip.length)}`);
}

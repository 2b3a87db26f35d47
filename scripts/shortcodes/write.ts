import { writeFileSync } from 'node:fs';
import { TABLE_FILE, writeTable } from './table.ts';

writeFileSync(TABLE_FILE, writeTable());

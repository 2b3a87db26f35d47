import { writeFileSync } from 'node:fs';
import { CATALOGUE } from '../../src/game/catalogue.ts';
import { LEGEND_PAGE, writeLegend } from './legend.ts';

writeFileSync(LEGEND_PAGE, writeLegend(CATALOGUE));

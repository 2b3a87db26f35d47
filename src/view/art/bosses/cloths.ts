import { ORANGE, TEAL } from '../palette.ts';
import { pennantIn } from './regalia.ts';

/** What the bosses with late looks stole. The opening shows these before their looks are fetched. */
export const CUCKOO_CLOTH = pennantIn(ORANGE);
export const DRAGON_CLOTH = pennantIn(TEAL);

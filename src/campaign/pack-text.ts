import { translator } from '../text/i18n/translator.ts';
import { CAMPAIGN_ID, type Pack } from './pack.ts';

/** A name, sign or caption of a pack, as it is shown. A maker's words are never translated. */
export const packText = ({ id }: Pack, text: string): string =>
  id === CAMPAIGN_ID ? translator.translate('campaign', text) : text;

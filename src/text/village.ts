import { defineText, template } from './i18n/define.ts';

export const VILLAGE_TEXT = defineText('village', {
  leave: '{pause} World map',
  shop: '{up} Try something on',
  friends: template('Friends: {found} of {of}'),
});

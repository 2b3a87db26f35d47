import { defineText } from './i18n/define.ts';

export const COMMON_TEXT = defineText('common', {
  back: 'Back',
  close: 'Close',
  cancel: 'Cancel',
  copy: 'Copy',
  copied: 'Copied',
  copyByHand: 'Selected: copy it with Ctrl+C or a long press.',
  retry: 'Retry',
  ok: 'OK',
  menu: 'Menu',
  untitled: 'Untitled level',
  assisted: 'Assisted',
});

import { defineText } from './i18n/define.ts';

export const LEVEL_ACTION_TEXT = defineText('level-actions', {
  saveRun: 'Save run',
  watch: 'Replay',
  share: 'Share',
  editCopy: 'Edit a copy',
  edit: 'Edit',
  map: 'Levels',
});

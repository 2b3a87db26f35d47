import { defineText } from './i18n/define.ts';

export const STORY_TEXT = defineText('story', {
  title: 'Story',
  skip: 'Skip',
});

export const STORY_TEXT = {
  title: 'Story',
  skip: 'Skip',
} as const;

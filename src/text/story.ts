export const STORY_TEXT = {
  title: 'Story',
  next: 'Next',
  skip: 'Skip',
  page: (page: number, of: number) => `Picture ${page} of ${of}`,
} as const;

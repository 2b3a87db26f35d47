export const STORY_TEXT = {
  title: 'Story',
  next: 'Next',
  skip: 'Skip',
  page: (page: number, of: number) => `Picture ${page} of ${of}`,
  festival: "It was festival day in Pip's village.",
  storm: 'A storm tore the pennants down, and four thieves made off with them.',
  settingOut: 'Somebody had to bring them home.',
  recovered: {
    meadow: 'The first pennant, won back in the meadow.',
    cavern: 'The second, from the bottom of the cavern.',
    frost: 'The third, stiff with frost.',
    sky: 'The last, from the very top of the sky.',
  },
  home: {
    meadow: 'The village began to hope.',
    cavern: 'Half way. The lanterns came out again.',
    frost: 'One gap left on the line.',
    sky: 'That night everyone was invited. Even the thieves.',
  },
} as const;

export const LOADING_TEXT = {
  loading: 'Loading',
  skip: 'Skip',
  failed: 'Loading failed',
  solverFailed: 'The solver stopped',
  font: 'the font',
  couldNotLoad: (what: string) => `Could not load ${what}. Check your connection.`,
  unreachable: 'Still no connection. Try again when it is back.',
  couldNotLoadCode:
    'Could not load this part of the game. Check your connection. Retry reloads the page, and keeps your place.',
} as const;

export const GAME_TEXT = {
  time: 'Time',
  total: 'Total time',
  coins: 'Coins',
  gems: 'Gems',
  keys: {
    plain: 'Keys',
    red: 'Red keys',
    blue: 'Blue keys',
    green: 'Green keys',
    purple: 'Purple keys',
  },
  deaths: 'Deaths',
  pause: 'Pause',
  backToEditor: 'Back to the editor',
  pressToStart: '{move} or {jump} to start',
  pressToGoOn: '{move} or {jump} to carry on',
  stranded: 'No key is left for the way on. {restart} starts the level again.',
  againstGhost: 'Against the ghost',
  againstBest: 'Against your best speedrun',
  lives: (left: number) => `Lives: ${left}`,
  gemsFound: (found: number, of: number) => `Gems: ${found} of ${of}`,
  powerUps: {
    'high-jump': 'High jump',
    'double-jump': 'Double jump',
    dash: 'Dash',
    pennant: 'Pennant',
  },
  ghostMark: (earned: boolean) => `The maker's ghost, ${earned ? 'beaten' : 'not beaten'}`,
  medals: { bronze: 'Bronze', silver: 'Silver', gold: 'Gold' },
  medal: (name: string, earned: boolean) => `${name} medal${earned ? '' : ', not earned'}`,
} as const;

export const PAUSE_TEXT = {
  title: 'Paused',
  resume: 'Resume',
  checkpoint: 'Last checkpoint',
  restart: 'Restart',
  showMe: 'Show me',
  skip: 'Skip level',
  settings: 'Settings',
  assistsChanged: 'Restart the level to use your new assists.',
  searching: 'Looking for a way',
  notFound: 'No way found',
  why: {
    'not-found':
      'No way to the flag was found from here in time. There may still be one, and a restart puts everything back.',
    impossible: 'The flag cannot be reached from here.',
    needsTwo: 'The solver does not search a level for two, and no winning run came with this one.',
    stranded: 'No key is left for the way on. Only a restart can help.',
  },
} as const;

export const LEVEL_ACTION_TEXT = {
  saveRun: 'Save run',
  watch: 'Replay',
  share: 'Share',
  editCopy: 'Edit a copy',
  edit: 'Edit',
  map: 'Levels',
} as const;

export const ENDING_TEXT = {
  victory: 'Level clear!',
  secret: 'Secret flag found!',
  defeat: 'Out of lives',
  next: 'Next',
  newBest: 'New best!',
  best: 'Best',
  raceMaker: (time: string) => `Race the maker: ${time}`,
  makerBeaten: 'Faster than the maker!',
  yourResult: 'Your result',
} as const;

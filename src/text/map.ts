export const MAP_TEXT = {
  title: 'World map',
  place: (world: string, label: string) => `${world} ${label}`,
  stop: (label: string, name: string, locked: boolean) =>
    `${label}: ${name}${locked ? ' (locked)' : ''}`,
  play: 'Play',
  skip: 'Skip level',
  staleRun: 'This level has changed since your best run.',
  watchBest: 'Watch your best run',
  story: 'Story',
  results: (percent: number) => `Results: ${percent}%`,
  village: 'Village',
  wardrobe: (coins: number) => `Wardrobe: ${coins} ${coins === 1 ? 'coin' : 'coins'}`,
  friendFound: 'You found a friend!',
  friendMovesIn: 'A new friend is moving to the village!',
  friend: (found: boolean) => (found ? 'Friend found' : 'A friend is hiding here'),
  secretFlag: (found: boolean) => (found ? 'Secret flag found' : 'A secret flag is hidden here'),
  raceMaker: (time: string) => `Race the maker's ghost: ${time}`,
  locked: 'Win or skip the one before',
  secretLevel: 'A secret level',
  needsSecret: (level: string) => `Find the secret flag in ${level}`,
  needsGems: (more: number) => `Find ${more} more ${more === 1 ? 'gem' : 'gems'}`,
  needsWins: (level: string, others: number) =>
    `Win ${level}${others > 0 ? ` and ${others} more` : ''}`,
  skipped: 'Skipped',
  unplayed: 'Not won yet',
} as const;

export const RESULTS_TEXT = {
  title: 'Results',
  world: 'World',
  levels: 'Levels',
  outOf: (count: number, of: number) => `${count}/${of}`,
  friends: 'Friends',
  secretFlags: 'Secret flags',
  total: 'Total',
  percent: (percent: number) => `${percent}%`,
  complete: 'Every level, gem, friend and secret. Thank you for playing!',
  stillHidden: 'Every level is won. The map shows what is still hidden.',
  watchEnding: 'Ending',
  someLeft: (levels: number) =>
    `${levels} ${levels === 1 ? 'level is' : 'levels are'} still to win.`,
} as const;

export const SPEEDRUN_TEXT = {
  title: 'Speedrun',
  about:
    'The numbered levels in a row, on one clock. It runs through deaths and restarts, and stops while you pause.',
  wholeGame: 'Whole game',
  worldLocked: 'Reach this world to run it by itself.',
  start: 'Start',
  level: 'Level',
  split: 'Split',
  difference: 'Against best',
  best: 'Your best',
  bestSoFar: (levels: number, of: number) => `Your furthest: ${levels} of ${of} levels`,
  earlierRoute: (levels: number) =>
    `Before the route changed: ${levels} ${levels === 1 ? 'level' : 'levels'}`,
  goneLevel: 'A level that has gone',
  finished: 'Finished!',
} as const;

interface Boast {
  seed: string;
  won: boolean;
  time: string;
  hearts: string;
  coins: number;
  assisted: boolean;
  together: boolean;
}

export const DAILY_TEXT = {
  title: 'Daily level',
  about: 'A new level every day, the same for everyone, and proven winnable. You have three lives.',
  playToday: "Play today's level",
  unplayed: 'Not played yet',
  lost: 'Not won yet',
  seed: 'Or any other seed',
  seedExample: 'A word, a number, a date',
  playSeed: 'Play seed',
  building: 'Building the level',
  best: 'Your best today:',
  months: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '),
  caption: (seed: string) => `Daily ${seed}`,
  shareText: ({ seed, won, time, hearts, coins, assisted, together }: Boast) =>
    `Pennant daily ${seed}\n${won ? '🏁' : '💥'} ${time}${assisted ? ' (assisted)' : ''} ${hearts} 🟡 ${coins}${together ? ' 👥' : ''}`,
} as const;

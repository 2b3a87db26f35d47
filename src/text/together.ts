export const TOGETHER_TEXT = {
  title: 'Two players',
  names: ['Pip', 'Bo'],
  join: 'Player two: press jump on a gamepad, or {jump} on this keyboard.',
  leave: 'Press {jump} again to leave.',
  tip: 'Hold jump to bounce off each other’s head. Whoever falls floats back.',
  dismiss: 'Play alone',
  done: 'Done',
  joined: 'Bo has joined.',
  left: 'Bo has left.',
  switchHint: '{switch} switches between Pip and Bo',
  time: 'With two players',
} as const;

export const RACE_TEXT = {
  ranking: 'Ranking',
  you: 'You',
  runner: (number: number) => `Runner ${number}`,
  unfinished: 'Did not finish',
  caption: (rivals: number) =>
    rivals === 1 ? 'A race against one run' : `A race against ${rivals} runs`,
  tooMany: (limit: number) => `A race takes at most ${limit} runs. Open fewer of them.`,
} as const;

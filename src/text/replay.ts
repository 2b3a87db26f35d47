export const REPLAY_TEXT = {
  title: 'Replay',
  play: 'Play',
  pause: 'Pause',
  stepBack: 'One tick back',
  stepOn: 'One tick on',
  seek: 'Seek',
  speed: 'Speed',
  times: (speed: number) => `${speed}×`,
  race: 'Race this run',
  held: (buttons: string[]) => `Buttons held: ${buttons.join(', ') || 'none'}`,
} as const;

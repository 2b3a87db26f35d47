export const MENU_TEXT = {
  title: 'Pennant',
  by: (author: string) => `By ${author}`,
  play: 'Play',
  continue: 'Continue',
  map: 'Levels',
  daily: 'Daily',
  speedrun: 'Speedrun',
  editor: 'Editor',
  open: 'Open',
  settings: 'Settings',
  credits: 'Credits',
  mute: 'Mute',
  silentMode: 'No sound? Turn off Silent Mode.',
  fullscreen: 'Fullscreen',
} as const;

export const CREDITS_TEXT = {
  title: 'Credits',
  original:
    "Pennant's code, pictures, music and levels were made for this game. It has no server, no account and no tracking.",
  pack: (name: string) =>
    `${name} was made with Pennant. Its levels, and any pictures of its own, are its maker's.`,
  builtWith: 'Built with',
  libraries: [
    { name: 'Phaser', job: 'Scenes and drawing' },
    { name: 'Matter.js', job: 'Rigid bodies' },
    { name: 'Preact', job: 'Menus' },
    { name: 'Valibot', job: 'Checking files' },
    { name: 'fflate, zstddec, parse-xml', job: 'Reading maps' },
    { name: 'Earcut', job: 'Polygons' },
    { name: 'Fredoka', job: 'Typeface' },
  ],
  format: 'The emoji level format comes from the Bevy workshop.',
  licences: 'Licences',
} as const;

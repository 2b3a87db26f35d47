import { withCommas } from '../level/limits.ts';

export const SHARE_TEXT = {
  name: 'Give it a name',
  title: 'Share',
  as: 'Send it as',
  forms: { code: 'Code', link: 'Link', emoji: 'Emoji', file: 'File' },
  labels: { code: 'Level code', link: 'Level link', emoji: 'Level as emoji' },
  hints: {
    code: 'Your friend pastes it into Pennant.',
    link: 'It opens the level in one click.',
    emoji: 'Readable in any chat, and your friend can paste it into Pennant.',
    file: 'Your friend drops it on Pennant.',
  },
  framedLink:
    'It leads to the site that has the game. If the level does not start, your friend pastes the link into Pennant.',
  length: (characters: number) => `${withCommas(characters)} characters.`,
  withRun: (time: string) => `Include the run to race (${time})`,
  noArt: 'Only the file holds the level’s own pictures. Sent this way, it is drawn in our art.',
  unproven: 'Not proven yet: win it, and your friend gets the proof and a ghost to race.',
  save: (fileName: string) => `Save ${fileName}`,
  saveWithArt: 'Save it with its pictures',
  paste: 'Got one from a friend? Paste it here',
  pasteHint: 'A code, a link or emoji',
  open: 'Open',
} as const;

export const IMPORT_TEXT = {
  title: 'Import a map',
  confirm: 'Import',
  addFiles: 'Add files',
  level: 'Level',
  scale: 'Scale',
  scaleOf: (scale: number) =>
    scale < 1
      ? `${Number((1 / scale).toFixed(2))} tiles = 1 cell`
      : `1 tile = ${scale} ${scale === 1 ? 'cell' : 'cells'}`,
  reset: 'Undo my changes',
  more: (count: number) => `${withCommas(count)} more are left as they were guessed.`,
  theme: 'Theme',
  preview: 'Preview of the level',
  size: (columns: number, rows: number) => `${withCommas(columns)} columns and ${rows} rows.`,
  mapping: 'What becomes what',
  counted: (name: string, count: number) => `${name} (${withCommas(count)})`,
  nothing: 'Leave out',
  layers: 'Layers that give terrain',
  objects: 'Objects that give terrain',
  unnamed: 'Unnamed',
  leftOut: 'Left out',
  seeLeftOut: 'What was left out is listed below.',
  nothingLeftOut: 'Nothing was left out.',
  join: 'Join its rooms',
  doubtful: 'Doubtful guesses',
  seeDoubtful: (count: number) =>
    count === 1 ? 'One guess is doubtful.' : `${withCommas(count)} guesses are doubtful.`,
  warnings: 'Worth knowing',
  art: 'Draw it in its own art',
  addPictures: 'Add pictures',
  asPack: 'All as a pack',
} as const;

import { defineText, plural, template } from './i18n/define.ts';

export const SHARE_TEXT = defineText('sharing', {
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
  length: plural('{count} character.', '{count} characters.'),
  withRun: template('Include the run to race ({time})'),
  noArt: 'Only the file holds the level’s own pictures. Sent this way, it is drawn in our art.',
  unproven: 'Not proven yet: win it, and your friend gets the proof and a ghost to race.',
  save: template('Save {file}'),
  saveWithArt: 'Save it with its pictures',
  paste: 'Got one from a friend? Paste it here',
  pasteHint: 'A code, a link or emoji',
  open: 'Open',
});

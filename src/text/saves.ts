import { defineText, template } from './i18n/define.ts';

export const SAVE_TEXT = defineText('saves', {
  notASave: 'This is not a Pennant save file.',
  cut: 'This save file is damaged or cut short. Nothing was changed.',
  damagedAt: template('This save file is damaged at "{path}". Nothing was changed.'),
  newerFile: 'This save file is from a newer Pennant. Open it there; nothing was changed.',
  export: 'Export save',
  keep: {
    title: 'Keep your save',
    button: 'Keep my save',
    warning:
      'On this page, your browser will erase your progress and the levels you make when it quits.',
    ownTab: 'Play in its own tab',
    aboutTab: 'Your save goes along, and lasts there. Next time, this button takes you back to it.',
    opened: 'The game is open in a new tab. Carry on there.',
    blocked: 'The browser blocked the new tab. Allow pop-ups here, or use a code or a file.',
    received: 'Your save is in this tab, where the browser keeps it.',
    notReceived:
      'Your save did not come along. Go back to the other tab, and copy its code or export it.',
    code: 'Progress code',
    aboutCode:
      'Paste it under Open to get your wins, times and gems back. Ghosts and your own levels need the file.',
    noCode: 'Win a level to get a progress code. The file holds everything, with your own levels.',
    codeAdded: 'The progress was added to yours.',
    unknownLevels: template(
      'Left out, since this version does not have them: {count} of the code’s levels.',
    ),
  },
  troubles: {
    'cannot-save':
      'Pennant cannot save here: storage is blocked or full. Play on, and export your save before you leave.',
    'cannot-save-art':
      'The level’s pictures cannot be kept here: storage is blocked, or holds the limit of 64 MB. Export your save before you leave.',
    damaged: 'Part of your save was damaged. It was set aside, and the last good copy is in use.',
    newer: 'Part of your save is from a newer Pennant. It was set aside, unchanged.',
  },
});

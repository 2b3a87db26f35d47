export const SAVE_TEXT = {
  notASave: 'This is not a Pennant save file.',
  cut: 'This save file is damaged or cut short. Nothing was changed.',
  damagedAt: (path: string) => `This save file is damaged at "${path}". Nothing was changed.`,
  newerFile: 'This save file is from a newer Pennant. Open it there; nothing was changed.',
  export: 'Export save',
  troubles: {
    'cannot-save':
      'Pennant cannot save here: storage is blocked or full. Play on, and export your save before you leave.',
    damaged: 'Part of your save was damaged. It was set aside, and the last good copy is in use.',
    newer: 'Part of your save is from a newer Pennant. It was set aside, unchanged.',
  },
} as const;

import { defineText } from './i18n/define.ts';

export const PAUSE_TEXT = defineText('pause', {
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
});

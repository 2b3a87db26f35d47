import { defineText, template } from './i18n/define.ts';

export const OPENING_TEXT = defineText('opening', {
  title: 'Open',
  about:
    'A level, a pack, a run, a Tiled or LDtk map, a save, or a picture. You can drop any of them on the game too.',
  chooseFiles: 'Choose files',
  paste: 'Or paste a code, a link or a level',
  openPasted: 'Open',
  dropHere: 'Drop to open',
  cannotOpen: 'That could not be opened',
  checking: 'Replaying the run',
  proven: 'Proven: its run was replayed here, and wins.',
  notProven: 'Not proven: the run that came with it does not win.',
  onlyAssisted: 'Not proven: the run that came with it wins only with assists.',
  unknownLevel: template(
    'This run is for another level: it was made on "{hash}", which is not in the campaign or in My levels. Open that level first, or both together.',
  ),
  needsLevel:
    'This run does not say which level it is for. Open the level first, or both together.',
  tooLarge: template('The file is larger than the limit of {limit}.'),
  unreadable: 'The file could not be read. If it is a folder, open the files in it, or zip it.',
  leftOut: template('One thing opens at a time, so {name} was left out.'),
  noArt: 'The level’s own pictures did not come with it, so the usual art is drawn.',
  saveImported: 'The save was added to yours.',
  provenWinnable: 'Proven winnable',
});

import { defineText } from './i18n/define.ts';

export const ART_TEXT = defineText('art', {
  ownArt: 'The map’s own art',
  title: 'Sprite sheets',
  about:
    'Draw Pip, or any kind of thing, with frames of your own. It plays the same. A sheet is a PNG, JPEG, WebP or GIF with its frames in rows.',
  kind: 'For',
  hero: 'Pip',
  choose: 'Choose a sheet',
  remove: 'Use our art',
  frames: 'The sheet’s frames, by number',
  missing: 'Its picture is not in this browser. Choose it again.',
  frame: 'Frame size in pixels',
  size: 'Height in cells',
  fps: 'Frames a second',
  facesLeft: 'It faces left',
  states: 'The frames of each state, such as 0 or 1-4. One left blank borrows from a like state.',
});

import { defineText, template } from './i18n/define.ts';

export const CREDITS_TEXT = defineText('credits', {
  title: 'Credits',
  original:
    "Pennant's code, pictures, music and levels were made for this game. It has no server, no account and no tracking.",
  pack: template(
    "{name} was made with Pennant. Its levels, and any pictures of its own, are its maker's.",
  ),
  builtWith: 'Built with',
  jobs: {
    engine: 'Scenes and drawing',
    physics: 'Rigid bodies',
    menus: 'Menus',
    schemas: 'Checking files',
    maps: 'Reading maps',
    polygons: 'Polygons',
    font: 'Typeface',
  },
  format: 'The emoji level format comes from the Bevy workshop.',
  licences: 'Licences',
});
